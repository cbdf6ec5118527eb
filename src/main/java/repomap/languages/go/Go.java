package repomap.languages.go;

import java.util.List;
import java.util.Set;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.languages.Semantics;
import repomap.languages.Semantics.Feature;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/** Go. A package is the namespace of a folder. */
public final class Go implements Language {
  /** The member of a named function type that holds the function. */
  static final String FUNCTION = "()";

  /** The extension of the prelude, which stands in no package so that every package sees it. */
  static final String PRELUDE = "stub";

  private static final Semantics SEMANTICS =
      new Semantics(
          "go",
          FUNCTION,
          Set.of(
              Feature.FOLDER_PACKAGES,
              Feature.EXTENSIONS,
              Feature.BUILD_VARIANTS,
              Feature.SHALLOWEST_BASE));

  @Override
  public String name() {
    return "go";
  }

  @Override
  public List<String> extensions() {
    return List.of("go");
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new Packages(repository);
  }

  @Override
  public Semantics semantics() {
    return SEMANTICS;
  }

  @Override
  public String platform(String path) {
    return Platforms.ofName(path);
  }

  @Override
  public boolean isTest(String path, TestSummary tests) {
    return path.endsWith("_test.go");
  }

  @Override
  public String preludeExtension() {
    return PRELUDE;
  }
}
