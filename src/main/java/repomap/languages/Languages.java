package repomap.languages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.c.CLanguage;
import repomap.languages.csharp.CSharp;
import repomap.languages.go.Go;
import repomap.languages.java.Java;
import repomap.languages.javascript.JavaScript;
import repomap.languages.kotlin.Kotlin;
import repomap.languages.php.Php;
import repomap.languages.python.Python;
import repomap.languages.ruby.Ruby;
import repomap.languages.rust.Rust;
import repomap.languages.swift.Swift;

/** The languages that repomap reads. Adding one to {@link #ALL} is all its registration. */
public final class Languages {
  private static final List<Language> ALL =
      List.of(
          new CLanguage(),
          new CSharp(),
          new Go(),
          new Java(),
          new JavaScript(),
          new Kotlin(),
          new Php(),
          new Python(),
          new Ruby(),
          new Rust(),
          new Swift());
  private static final Map<String, Language> BY_EXTENSION = new HashMap<>();

  static {
    for (Language language : ALL) {
      for (String extension : language.extensions()) {
        BY_EXTENSION.put(extension, language);
      }
    }
  }

  private Languages() {}

  public static List<Language> all() {
    return ALL;
  }

  public static @Nullable Language forExtension(String extension) {
    return BY_EXTENSION.get(extension);
  }
}
