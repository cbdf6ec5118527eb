package repomap.languages.java;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.languages.Semantics;
import repomap.languages.Semantics.Feature;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/** Java. Its packages are global namespaces, so no folder layout or build file is needed. */
public final class Java implements Language {
  /** The member of a functional interface that names its one abstract method. */
  static final String FUNCTION = "()";

  /** The extension of the prelude, which stands in no package so that every package sees it. */
  static final String PRELUDE = "stub";

  private static final Semantics SEMANTICS =
      new Semantics(
          "jvm",
          FUNCTION,
          Set.of(
              Feature.CLASS_SCOPE,
              Feature.DISTINCT_OVERLOADS,
              Feature.INHERITED_OVERLOADS,
              Feature.FLAT_NAMESPACES,
              Feature.CHECKED_CALLS,
              Feature.CHECKED_ACCESS,
              Feature.VARIADICS_LAST,
              Feature.CHECKED_BOUNDS));

  @Override
  public String name() {
    return "java";
  }

  @Override
  public List<String> extensions() {
    return List.of("java");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return interpreter.equals("java") || interpreter.equals("jbang") ? "java" : null;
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
    return Tests.isTestFile(path, tests);
  }

  @Override
  public String preludeExtension() {
    return PRELUDE;
  }
}
