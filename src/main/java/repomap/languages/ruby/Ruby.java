package repomap.languages.ruby;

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

/** Ruby, with its Rake tasks, gem specifications and scripts. */
public final class Ruby implements Language {
  private static final Semantics SEMANTICS =
      new Semantics("ruby", "call", Set.of(Semantics.Feature.OPEN_CLASSES));

  @Override
  public String name() {
    return "ruby";
  }

  @Override
  public List<String> extensions() {
    return List.of("rb", "rake", "gemspec", "ru");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return interpreter.matches("(j|truffle)?ruby[\\d.]*") ? "rb" : null;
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
    return new RequireRule(repository);
  }

  @Override
  public Semantics semantics() {
    return SEMANTICS;
  }

  @Override
  public boolean isTest(String path, TestSummary tests) {
    return Tests.isTestFile(path, tests);
  }
}
