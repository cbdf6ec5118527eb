package repomap.languages.swift;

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

/** Swift. */
public final class Swift implements Language {
  private static final Semantics SEMANTICS =
      new Semantics(
          "swift",
          "callAsFunction",
          Set.of(
              Feature.CLASS_SCOPE,
              Feature.DISTINCT_OVERLOADS,
              Feature.INHERITED_OVERLOADS,
              Feature.EXTENSIONS,
              Feature.OUTSIDE_TYPES,
              Feature.CHECKED_CALLS,
              Feature.ARGUMENT_LABELS,
              Feature.BUILD_MODULES,
              Feature.IMPORTED_MODULES));

  @Override
  public String name() {
    return "swift";
  }

  @Override
  public List<String> extensions() {
    return List.of("swift");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return interpreter.equals("swift") ? "swift" : null;
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new Targets(repository);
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
    return "swift";
  }
}
