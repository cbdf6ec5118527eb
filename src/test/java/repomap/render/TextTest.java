package repomap.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules by which single names, paths and types are printed. */
class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "Optional[User]; ?User",
        "t.Optional[list[int]]; ?list[int]",
        "User | None; ?User",
        "null | A | B | undefined; ?A | B",
        "None; None",
        "Union[int, None]; ?int",
        "t.Union[None, A, dict[B, None]]; ?t.Union[A, dict[B, None]]",
        "Union[A, B]; Union[A, B]",
        "Promise<A | null>; Promise<A | null>",
        "() => A | null; () => A | null",
        "(() => A) | null; ?(() => A)",
        "'a|b' | null; ?'a|b'",
        "Optional[A] | B; Optional[A] | B",
        "T extends A ? B : C | null; T extends A ? B : C | null"
      })
  void nullableTypes(String written, String printed) {
    assertThat(SymbolText.optional(written)).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "src/資料.py; src/資料.py",
        "@types/a.ts; \"@types/a.ts\"",
        "a b.py; \"a b.py\"",
        "a,b.py; \"a,b.py\"",
        "a:1.py; \"a:1.py\"",
        "#a.py; \"#a.py\"",
        "a←.py; \"a\\u2190.py\""
      })
  void paths(String path, String printed) {
    assertThat(Quoting.path(path)).isEqualTo(printed);
  }

  @Test
  void namesCannotStartALineOrAnArrow() {
    assertThat(Quoting.name("x\nf forged():1 ←a")).isEqualTo("\"x\\nf forged():1 \\u2190a\"");
    assertThat(Quoting.name("operator()")).isEqualTo("operator()");
    assertThat(Quoting.text("'@1/a'")).isEqualTo("'\\u00401/a'");
    assertThat(Quoting.packageName("@scope/pkg")).isEqualTo("@scope/pkg");
  }
}
