package repomap.symdb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.symdb.preprocessor.Lexeme;
import repomap.symdb.preprocessor.Lexer;
import repomap.testing.Sandbox;

/** Holds our expansion to that of the machine's own preprocessor, token for token. */
class MacroAgreementTest {
  private static final String DEFINITIONS =
      """
      #define EMPTY
      #define ONE 1
      #define SELF SELF + ONE
      #define PING(a) a PONG
      #define PONG(b) PING(b) b
      #define ID(a) a
      #define TWICE(a) a a
      #define STR(a) #a
      #define XSTR(a) STR(a)
      #define CAT(a, b) a ## b
      #define XCAT(a, b) CAT(a, b)
      #define CALL(f, ...) f(__VA_ARGS__)
      #define ALL(...) #__VA_ARGS__
      #define GNU(f, rest...) g(f, ## rest)
      #define OPT(a, ...) a __VA_OPT__(+ [(__VA_ARGS__)])
      #define LATER ID
      #define SECOND(a, b, ...) b
      """;
  private static final String CASES =
      """
      SELF ID(SELF) PING(1)(2)(3) LATER(4) LATER EMPTY (5) ID ; ID(ID)(6)
      STR( a  +  "q\\n" '\\'' ) STR() XSTR(SELF) ALL(a ,b,  (c, d)) XSTR(__LINE__)
      CAT(O, NE) CAT(, ONE) CAT(ONE, ) CAT(,) XCAT(ONE, ONE) CAT(+, =) CAT(I, D)(7) CAT(1, e3)
      CALL(ID, 8) CALL(CAT, a, b) GNU(1) GNU(1,) GNU(1, 2, ONE) OPT(1) OPT(1, EMPTY) OPT(1, 2, 3)
      TWICE(__COUNTER__) __COUNTER__ SECOND((a, b), /* , */ c,
        d) ON\\
      E
      #undef ONE
      SELF
      #define ONE 2
      #pragma push_macro("ONE")
      #undef ONE
      #pragma pop_macro("ONE")
      SELF
      """;
  private static final List<String> ATOMS =
      List.of("x", "ONE", "SELF", "EMPTY", "LATER", "ID", "PING", "(y, 3)", "+");
  private static final List<String> CALLS =
      List.of(
          "ID(%s)",
          "TWICE(%s)",
          "PING(%s)",
          "PONG(%s)",
          "LATER(%s)",
          "OPT(%s, %s)",
          "SECOND(%s, %s)",
          "CALL(ID, %s)",
          "CAT(z, z %s)",
          "%s %s");

  @Test
  void agreesOnHardCasesAndSeededNesting(@TempDir Path folder) throws Exception {
    Random random = new Random(6);
    String nested =
        Stream.generate(() -> use(random, 4) + ";\n").limit(300).collect(Collectors.joining());
    Sandbox box = new Sandbox(folder).write("a.c", DEFINITIONS + CASES + nested);
    Process gcc;
    try {
      gcc =
          new ProcessBuilder("gcc", "-E", "-P", "a.c")
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      Assumptions.abort("needs gcc");
      return;
    }
    List<String> expected =
        Lexer.lex(gcc.getInputStream().readAllBytes(), false).stream().map(Lexeme::text).toList();
    assertThat(gcc.waitFor()).isZero();
    List<String> ours =
        box.output("symdb", "tokens", "a.c")
            .lines()
            .map(row -> row.split("\t"))
            .filter(row -> row[3].equals("common") || row[3].equals("macro"))
            .map(row -> row[6].replace("\\\\", "\\"))
            .toList();
    assertThat(expected).hasSizeGreaterThan(1500);
    assertThat(String.join(" ", ours).split(";", -1))
        .isEqualTo(String.join(" ", expected).split(";", -1));
  }

  private static String use(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      String atom = ATOMS.get(random.nextInt(ATOMS.size()));
      return atom.startsWith("(") ? "y" + atom : atom;
    }
    return CALLS
        .get(random.nextInt(CALLS.size()))
        .formatted(use(random, depth - 1), use(random, depth - 1));
  }
}
