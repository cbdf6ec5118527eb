package repomap.languages;

import java.util.ArrayList;
import java.util.Collections;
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
  private static final List<Language> ALL = new ArrayList<>();
  private static final Map<String, Language> BY_EXTENSION = new HashMap<>();

  static {
    // One line a language.
    register(new CLanguage());
    register(new CSharp());
    register(new Go());
    register(new Java());
    register(new JavaScript());
    register(new Kotlin());
    register(new Php());
    register(new Python());
    register(new Ruby());
    register(new Rust());
    register(new Swift());
  }

  private Languages() {}

  private static void register(Language language) {
    ALL.add(language);
    for (String extension : language.extensions()) {
      BY_EXTENSION.put(extension, language);
    }
  }

  public static List<Language> all() {
    return Collections.unmodifiableList(ALL);
  }

  public static @Nullable Language forExtension(String extension) {
    return BY_EXTENSION.get(extension);
  }
}
