package repomap.prompt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.api.MapOptions;
import repomap.api.RepomapException;
import repomap.api.Snapshot;
import repomap.api.Workspace;
import repomap.testing.MapText;
import repomap.testing.Sandbox;
import repomap.testing.Warehouse;
import repomap.tokens.Encoding;

/** {@code --max-tokens}. */
class BudgetTest {
  @TempDir Path folder;

  private static int tokens(String text) {
    return Encoding.O200K_BASE.count(text);
  }

  private static String[] with(String options, int budget) {
    return (options + " --max-tokens " + budget).strip().split(" ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--query part7",
        "--focus tools/part3.py --exclude warehouse/billing",
        "--no-lines --refs none",
        "--chunks 3",
        "--chunks 3 --frozen --query part7",
        "--chunk-tokens 200",
        "--encoding cl100k_base"
      })
  void aBudgetIsHardAndNearlyUsedUp(String options) {
    Sandbox sandbox = Warehouse.write(folder, 40);
    Encoding encoding = options.contains("cl100k") ? Encoding.CL100K_BASE : Encoding.O200K_BASE;
    int complete = encoding.count(sandbox.output(with(options, 1_000_000)));
    Random random = new Random(options.hashCode());
    for (int budget :
        new int[] {
          200,
          200 + random.nextInt(300),
          1000,
          1000 + random.nextInt(2000),
          complete - 300,
          complete - 1
        }) {
      assertThat(encoding.count(sandbox.output(with(options, budget))))
          .as("of %d", budget)
          .isBetween(budget * 95 / 100, budget);
    }
  }

  @Test
  void chunksThatAreSentApartHoldTheBudgetTogether() {
    Sandbox sandbox = Warehouse.write(folder, 40);
    for (int budget : new int[] {200, 3500}) {
      List<Chunk> chunks = sandbox.chunks(with("--chunks 3", budget));
      assertThat(chunks.stream().mapToInt(chunk -> tokens(chunk.content())).sum())
          .isBetween(budget * 95 / 100, budget);
    }
  }

  @Test
  void aMapThatFitsIsTheCompleteOne() {
    Sandbox sandbox = Warehouse.write(folder, 6);
    String map = sandbox.output();
    assertThat(sandbox.output(with("--query part1", tokens(map)))).isEqualTo(map);
    assertThat(sandbox.output(with("", tokens(map) - 100))).contains("omitted");
  }

  @Test
  void everyFileIsShownNamedOrCounted() throws IOException {
    Sandbox sandbox = Warehouse.write(folder, 200);
    String map = sandbox.output(with("", 600));
    int blocks = MapText.blocks(map).size();
    String heading = "# " + (201 - blocks) + " of 201 files left out to fit the budget\n";
    String overview = map.substring(map.indexOf(heading) + heading.length());
    long named = Pattern.compile(" part\\d+\\.py").matcher(overview).results().count();
    int counted =
        Pattern.compile("\\+(\\d+) file")
            .matcher(overview)
            .results()
            .mapToInt(count -> Integer.parseInt(count.group(1)))
            .sum();
    assertThat(named).isPositive();
    assertThat(blocks + named + counted).isEqualTo(201);
    assertThat(overview)
        .contains(
            "tools/ ",
            "warehouse/billing/ ",
            "warehouse/inventory/storage/ ",
            "warehouse/shipping/carriers/ ");
    assertThat(MapText.blocks(map)).containsKey(Warehouse.CORE);
    assertThat(Files.readString(folder.resolve(".ac-dc/symbol_map.txt")))
        .doesNotContain("left out");
  }

  @Test
  void manyTestsDoNotCrowdTheCodeOutOfTheShape() {
    Sandbox sandbox = Warehouse.write(folder, 100);
    for (int i = 0; i < 120; i++) {
      sandbox.write("tests/area" + i % 30 + "/test_" + i + ".py", "def test_it(): pass\n");
    }
    assertThat(sandbox.output(with("", 400)))
        .contains(
            "\nwarehouse/billing/ ", "\nwarehouse/shipping/carriers/ ", "\ntests/ +120 files\n");
  }

  @Test
  void aLargeFileShowsTheSymbolsThatMatchInDetail() {
    StringBuilder source = new StringBuilder("def helper(): pass\nclass Ledger:\n");
    for (int i = 0; i < 300; i++) {
      source.append("  def " + (i == 250 ? "reconcile" : "entry" + i) + "(self, day): helper()\n");
    }
    Sandbox sandbox = Warehouse.write(folder, 20).write("ledger.py", source.toString());
    assertThat(
            MapText.blocks(
                    sandbox.output("--max-tokens", "400", "--query", "ledger reconcile fails"))
                .get("ledger.py"))
        .containsPattern("ledger.py:\n# \\d+ symbols omitted\n")
        .containsSubsequence("c Ledger:2\n", "  m reconcile(day):253 →helper");
  }

  @Test
  void theFocusIsWholeAndAnExcludedFileAbsent() {
    Sandbox sandbox = Warehouse.write(folder, 40);
    String focus = Warehouse.path(9);
    String map =
        sandbox.output("--max-tokens", "600", "--focus", focus, "--exclude", Warehouse.CORE);
    assertThat(MapText.blocks(map))
        .containsEntry(focus, sandbox.output("block", focus).strip())
        .doesNotContainKey(Warehouse.CORE);
    assertThat(map).contains(" of 40 files left out");
  }

  @Test
  void aBudgetBelowTheLegendSaysWhatItTakes() {
    Sandbox sandbox = Warehouse.write(folder, 4);
    Sandbox.Run run = sandbox.run("--max-tokens", "30");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    Matcher least =
        Pattern.compile("30 tokens is too small: the legend .* take (\\d+)").matcher(run.err());
    assertThat(least.find()).as(run.err()).isTrue();
    assertThat(sandbox.output("--max-tokens", least.group(1)))
        .endsWith("# 5 of 5 files left out to fit the budget\n");
  }

  @Test
  void whatDoesNotFitIsPassedOverForWhatDoes() {
    String parameters =
        IntStream.range(0, 400).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
    String others =
        IntStream.range(0, 90)
            .mapToObj(i -> "def g" + i + "(): pass\n")
            .collect(Collectors.joining());
    Sandbox sandbox =
        new Sandbox(folder).write("a.py", "def wide(" + parameters + "): pass\n" + others);
    assertThat(tokens(sandbox.output("--max-tokens", "400"))).isBetween(380, 400);
    sandbox.write("a.py", "import " + parameters + "\n");
    assertThat(tokens(sandbox.output("--max-tokens", "400"))).isBetween(380, 400);
  }

  @Test
  void oddNamesStayTextAndAreCounted() {
    Sandbox sandbox = new Sandbox(folder);
    for (int i = 0; i < 30; i++) {
      sandbox.write("a b/#日本語" + i + ".js", "exports['<|endoftext|>'] = function (x) {};\n");
    }
    String map = sandbox.output("--max-tokens", "400");
    assertThat(tokens(map)).isBetween(380, 400);
    assertThat(map).contains("\n\"a b/\" \"#日本語");
  }

  @Test
  void theJavaApiGivesWhatTheCommandLineDoes() {
    Sandbox sandbox = Warehouse.write(folder, 20);
    Snapshot snapshot = Workspace.open(folder).refresh();
    MapOptions options =
        MapOptions.DEFAULT
            .maxTokens(900)
            .query("part7")
            .focus(List.of("tools/part3.py"))
            .exclude(List.of("warehouse/core"))
            .cl100k();
    assertThat(snapshot.map(options))
        .isEqualTo(
            sandbox.output(
                with(
                    "--query part7 --focus tools/part3.py --exclude warehouse/core --encoding cl100k_base",
                    900)));
    List<String> contents =
        snapshot.chunks(MapOptions.DEFAULT, 3, true).stream()
            .map(chunk -> chunk.content())
            .toList();
    assertThat(sandbox.chunks("--chunks", "3", "--frozen"))
        .allMatch(Chunk::cached)
        .extracting(Chunk::content)
        .isEqualTo(contents);
    assertThatThrownBy(() -> snapshot.map(options.maxTokens(0)))
        .isInstanceOf(RepomapException.class)
        .hasMessageContaining("too small");
  }
}
