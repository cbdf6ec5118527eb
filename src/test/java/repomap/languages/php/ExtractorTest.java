package repomap.languages.php;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import repomap.model.Role;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.model.Uses;
import repomap.testing.Extracted;

/** What the golden maps do not show: docs, types, imports, flags and columns. */
class ExtractorTest {
  private static Extracted extract(String code) throws UnmappableException {
    return Extracted.of(new Php(), "<?php\n" + code);
  }

  @Test
  void keepsDocCommentsAndPrefersWrittenTypes() throws UnmappableException {
    Extracted file =
        extract(
            """
        class Cart {
          // The most it holds.
          const LIMIT = 3;
          /**
           * Adds items.
           *
           * @param Item[] $items
           * @param array<string,
           *   int> $counts
           */
          #[Pure]
          static function add(array $items, $counts, &$log) {}
        }
        """);
    assertThat(file.symbol("LIMIT").doc()).isEqualTo("The most it holds.");
    assertThat(file.symbol("add").doc()).startsWith("Adds items.\n\n@param");
    assertThat(file.symbol("add").has(Trait.STATIC)).isTrue();
    assertThat(file.parameters("add"))
        .containsExactly("items|array", "counts|array<string, int>", "log|");
  }

  @Test
  void describesImports() throws UnmappableException {
    assertThat(
            extract("use A\\{B, C as D}; require dirname(__DIR__, 2) . '/e.php'; require $f;")
                .imports())
        .containsExactly("A\\B [B]", "A\\C [C] D", "./../../e.php []");
  }

  @Test
  void marksCallsThatMayNotRun() throws UnmappableException {
    Extracted file =
        extract(
            "function f($x) { if (a()) { b(); } else { c(); } d() ?? e(); foreach (g() as $y) h(); }");
    assertThat(file.uses(Role.CALL)).containsExactly("a", "d", "g");
    assertThat(file.uses(Role.CONDITIONAL_CALL)).containsExactly("b", "c", "e", "h");
  }

  @Test
  void countsColumnsInCharactersInsideDocComments() throws UnmappableException {
    Uses uses = extract("/** @return array<Käse\\Stück> */ function f() {}").facts().uses();
    assertThat(uses.name(0)).isEqualTo("Stück");
    assertThat(uses.column(0)).isEqualTo(24);
  }

  @Test
  void aDocTypeOfAnyDepthIsRead() throws UnmappableException {
    String type = "array<(".repeat(20_000) + "A" + "[]".repeat(20_000);
    assertThat(
            extract("/** @return " + type + " */ function f() {}")
                .symbol("f")
                .signature()
                .typeText())
        .startsWith("array<(array<(");
  }
}
