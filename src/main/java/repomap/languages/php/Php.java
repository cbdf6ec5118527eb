package repomap.languages.php;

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

/** PHP, with or without HTML around it. */
public final class Php implements Language {
  private static final Semantics SEMANTICS =
      new Semantics("php", "__invoke", Set.of(Semantics.Feature.FLAT_NAMESPACES));

  @Override
  public String name() {
    return "php";
  }

  @Override
  public List<String> extensions() {
    return List.of("php", "phtml");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return interpreter.matches("php[\\d.]*") ? "php" : null;
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new IncludeRule(repository);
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
    return "php";
  }
}
