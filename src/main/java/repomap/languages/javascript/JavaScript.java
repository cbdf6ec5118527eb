package repomap.languages.javascript;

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

/** JavaScript and TypeScript, and the scripts of Vue and Svelte components. */
public final class JavaScript implements Language {
  /** The member that calling an instance calls. */
  static final String CALL = "()";

  private static final Semantics SEMANTICS =
      new Semantics(
          "javascript",
          CALL,
          Set.of(Semantics.Feature.PARTIAL_CLASSES, Semantics.Feature.EXTENSIONS));

  @Override
  public String name() {
    return "javascript";
  }

  @Override
  public List<String> extensions() {
    return List.of("js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "vue", "svelte");
  }

  @Override
  public @Nullable String extensionOfScript(String interpreter) {
    return switch (interpreter) {
      case "node", "nodejs", "zx" -> "js";
      case "deno", "bun", "ts-node", "tsx" -> "ts";
      default -> null;
    };
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new NodeModules(repository);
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
    return "ts";
  }
}
