package repomap.languages.python;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.languages.Semantics;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/** Python, with its stub files and its scripts. */
public final class Python implements Language {
  private static final Semantics SEMANTICS =
      new Semantics(
          "python",
          "__call__",
          Set.of(
              Semantics.Feature.CLASS_BODY_SCOPE,
              Semantics.Feature.REDEFINITIONS,
              Semantics.Feature.DECLARED_DATA));

  @Override
  public String name() {
    return "python";
  }

  @Override
  public List<String> extensions() {
    return List.of("py", "pyi", "pyw");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return interpreter.startsWith("python") || interpreter.startsWith("pypy") ? "py" : null;
  }

  @Override
  public boolean hasCodingLine() {
    return true;
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new Modules(repository);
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
    return "pyi";
  }
}
