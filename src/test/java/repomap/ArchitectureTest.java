package repomap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import repomap.cli.Main;

/** Holds the layout that docs/architecture.md describes. */
class ArchitectureTest {
  private static final List<String> STAGES =
      List.of(
          "model",
          "source",
          "syntax",
          "languages",
          "store",
          "resolve",
          "graph",
          "render",
          "sqlite",
          "clang",
          "osy",
          "ccindex",
          "symdb",
          "refine",
          "index",
          "tokens",
          "budget",
          "tiers",
          "prompt",
          "editor",
          "api",
          "watch",
          "serve",
          "lsp",
          "mcp",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesHaveNoCycles() {
    slices().matching("repomap.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noStageKnowsALaterOne() {
    for (int stage = 0; stage < STAGES.size() - 1; stage++) {
      String[] later =
          STAGES.stream()
              .skip(stage + 1)
              .map(name -> "repomap." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("repomap." + STAGES.get(stage) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void nothingAfterLanguagesNamesALanguage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("repomap.languages..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("repomap.languages.*..")
        .check(CLASSES);
  }
}
