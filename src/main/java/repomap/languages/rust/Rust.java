package repomap.languages.rust;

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
import repomap.model.RepoPaths;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/** Rust. A file is a module, and an {@code impl} block an extension of its type. */
public final class Rust implements Language {
  private static final Semantics SEMANTICS =
      new Semantics(
          "rust",
          "()",
          Set.of(
              Feature.EXTENSIONS,
              Feature.DISTINCT_OVERLOADS,
              Feature.BUILD_MODULES,
              Feature.MODULE_TREE));

  @Override
  public String name() {
    return "rust";
  }

  @Override
  public List<String> extensions() {
    return List.of("rs");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return interpreter.equals("rust-script") || interpreter.equals("cargo") ? "rs" : null;
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new ModuleTree(repository);
  }

  @Override
  public Semantics semantics() {
    return SEMANTICS;
  }

  /** It must define a test, so a file of helpers is mapped wherever it lies. */
  @Override
  public boolean isTest(String path, TestSummary tests) {
    String stem = RepoPaths.stem(path);
    boolean named =
        stem.equals("tests")
            || stem.equals("test")
            || stem.startsWith("test_")
            || stem.endsWith("_test")
            || stem.endsWith("_tests");
    return !tests.isEmpty()
        && (named || RepoPaths.isUnder(path, Set.of("tests", "test", "benches")));
  }

  @Override
  public String preludeExtension() {
    return "stub";
  }
}
