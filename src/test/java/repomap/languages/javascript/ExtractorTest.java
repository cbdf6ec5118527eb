package repomap.languages.javascript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.Parameter;
import repomap.model.Position;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.model.Uses;
import repomap.testing.Extracted;
import repomap.testing.Sandbox;

/** The facts that a map does not show, and so no golden case holds. */
class ExtractorTest {
  @Test
  void keepsDocCommentsTypesAndDefaults() throws Exception {
    FileFacts facts =
        extract(
            "ts",
            """
            /** Fetches. */
            export const get = async (url: string, tries = 1 + 2) => {};
            class Job {
              /** Runs. */
              @logged
              run() {}
            }
            """);
    Symbol get = named(facts, "get");
    assertThat(get.doc()).isEqualTo("Fetches.");
    assertThat(get.has(Trait.ASYNC)).isTrue();
    assertThat(get.signature().parameters())
        .extracting(Parameter::name, Parameter::typeText, Parameter::defaultText)
        .containsExactly(tuple("url", "string", ""), tuple("tries", "", "1 + 2"));
    assertThat(named(facts, "run").doc()).isEqualTo("Runs.");
  }

  @Test
  void describesImports() throws Exception {
    String source =
        """
        import a, {b as c} from "./one";
        import * as two from "two";
        const {d, e: f} = require("../three");
        """;
    assertThat(extract("js", source).imports())
        .extracting(Import::module, Import::names, Import::alias, Import::level)
        .containsExactly(
            tuple("./one", List.of("default", "b"), "", 1),
            tuple("two", List.of(), "two", 0),
            tuple("../three", List.of("d", "e"), "", 1));
  }

  @Test
  void callsThatMayNotRunAreConditional() throws Exception {
    String source =
        """
        function f() {
          always();
          if (tested()) taken(); else other();
          left() && right();
          for (const x of list()) looped();
          try { tried(); } catch { caught(); }
        }
        """;
    Uses uses = extract("js", source).uses();
    List<String> conditional = new ArrayList<>();
    for (int use = 0; use < uses.size(); use++) {
      if (uses.role(use) == Role.CONDITIONAL_CALL) {
        conditional.add(uses.name(use));
      }
    }
    assertThat(conditional).containsExactly("taken", "other", "right", "looped", "tried", "caught");
  }

  @Test
  void aComponentKeepsTrueColumns() throws Exception {
    FileFacts facts = extract("vue", "<p>é</p><script>function go() {}</script>");
    assertThat(named(facts, "go").position()).isEqualTo(new Position(1, 26));
  }

  @Test
  void readsFlowAnnotations() throws Exception {
    FileFacts facts = extract("js", "// @flow\nexport function size(list: Array<T>): number {}");
    assertThat(named(facts, "size").signature().typeText()).isEqualTo("number");
  }

  @Test
  void deepTypesInCommentsEnd() throws Exception {
    String type = "Array<{a: (".repeat(50_000);
    FileFacts facts = extract("js", "/** @type {" + type + "} */ const deep = 1;");
    assertThat(named(facts, "deep").line()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"javascript, js", "typescript, ts", "typescript, tsx", "javascript, vue"})
  void damagedSourceKeepsWhatStandsBeforeTheDamage(String folder, String extension)
      throws Exception {
    Random random = new Random(1);
    List<Path> cases;
    try (Stream<Path> listed = Files.list(Path.of("golden", folder))) {
      cases = listed.filter(path -> path.toString().endsWith(".txt")).sorted().toList();
    }
    for (int round = 0; round < 100; round++) {
      String text = Files.readString(cases.get(round % cases.size()));
      StringBuilder damaged = new StringBuilder(text.replaceAll("(?m)^===.*", ""));
      for (int cut = 0; cut < 12; cut++) {
        int at = random.nextInt(damaged.length());
        damaged.delete(at, at + random.nextInt(8));
      }
      String intact = "function intact() {};\n";
      String start = extension.equals("vue") ? "<script>" + intact + "</script>" : intact;
      assertThat(named(extract(extension, start + damaged), "intact").line()).isEqualTo(1);
    }
  }

  private static FileFacts extract(String extension, String source) throws UnmappableException {
    return Extracted.of(new JavaScript(), extension, source).facts();
  }

  private static Symbol named(FileFacts facts, String name) {
    return new Extracted(facts).symbol(name);
  }

  @Test
  void anIndexSignatureTypesTheFunctionThatIsStoredUnderADottedKey(@TempDir Path root) {
    String project =
        """
        === view.ts ===
        export class View { focus() {} }
        === input.ts ===
        import { View } from "./view";
        const handlers: { [event: string]: (view: View) => void } = {};
        handlers.click = (view) => view.focus();
        function add(more: Record<string, (view: View) => void>) {
          more.blur = (view) => view.focus();
        }
        """;
    assertThat(new Sandbox(root).project(project).references())
        .contains("input.ts:3 focus -> view.ts:1", "input.ts:5 focus -> view.ts:1");
  }
}
