package repomap.languages.kotlin;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.languages.Semantics;
import repomap.languages.Semantics.Feature;
import repomap.languages.SourceFile;
import repomap.languages.java.Libraries;
import repomap.model.FileFacts;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/** Kotlin, whose packages and classes are shared with Java. */
public final class Kotlin implements Language {
  private static final Semantics SEMANTICS =
      new Semantics(
          "jvm",
          "invoke",
          Set.of(
              Feature.CLASS_SCOPE,
              Feature.DISTINCT_OVERLOADS,
              Feature.INHERITED_OVERLOADS,
              Feature.FLAT_NAMESPACES,
              Feature.OUTSIDE_TYPES,
              Feature.CHECKED_CALLS,
              Feature.GETTER_PROPERTIES));

  @Override
  public String name() {
    return "kotlin";
  }

  @Override
  public List<String> extensions() {
    return List.of("kt", "kts");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return interpreter.equals("kotlin") || interpreter.equals("kscript") ? "kts" : null;
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new Libraries();
  }

  @Override
  public Semantics semantics() {
    return SEMANTICS;
  }

  @Override
  public boolean isTest(String path, TestSummary tests) {
    return !tests.isEmpty();
  }

  @Override
  public String preludeExtension() {
    return "kt";
  }
}
