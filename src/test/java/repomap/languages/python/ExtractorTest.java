package repomap.languages.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.Parameter;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.UnmappableException;
import repomap.testing.Extracted;
import repomap.testing.Sandbox;

/** The facts that the map does not print; {@code golden/python} holds the rest. */
class ExtractorTest {
  @Test
  void keepsDocstringsWithoutTheirIndentation() throws UnmappableException {
    FileFacts facts =
        extract(
            """
            class A:
                #: How many.
                #: At least one.
                count = 1
                size = 2
                'In bytes.'
                # Not documentation.
                other = 3
                def run(self):
                    '''Runs.

                    Twice:
                      quickly.
                    '''
            """);
    assertThat(symbol(facts, "count").doc()).isEqualTo("How many.\nAt least one.");
    assertThat(symbol(facts, "size").doc()).isEqualTo("In bytes.");
    assertThat(symbol(facts, "other").doc()).isEmpty();
    assertThat(symbol(facts, "run").doc()).isEqualTo("Runs.\n\nTwice:\n  quickly.");
  }

  @Test
  void keepsTheTypesAndDefaultsOfParameters() throws UnmappableException {
    List<Parameter> parameters =
        symbol(extract("def f(a: 'A', b: int = 1 + 2, *c: B): ..."), "f").signature().parameters();
    assertThat(parameters)
        .map(p -> p.name() + "|" + p.form() + "|" + p.typeText() + "|" + p.defaultText())
        .containsExactly("a|REQUIRED|A|", "b|OPTIONAL|int|1 + 2", "*c|REST|B|");
  }

  @Test
  void describesImports() throws UnmappableException {
    List<Import> imports = extract("import a.b as c\nfrom ...d.e import f, g as h").imports();
    assertThat(imports)
        .map(i -> i.level() + " " + i.module() + " " + i.names() + " " + i.alias())
        .containsExactly("0 a.b [] c", "3 d.e [f, g] ");
  }

  @Test
  void marksCallsThatMayNotRun() throws UnmappableException {
    FileFacts facts =
        extract(
            """
            def f():
                if a():
                    b()
                try:
                    c()
                finally:
                    d()
                return e() or g()
            """);
    assertThat(new Extracted(facts).uses(Role.CALL)).containsExactly("a", "d", "e");
    assertThat(new Extracted(facts).uses(Role.CONDITIONAL_CALL)).containsExactly("b", "c", "g");
  }

  @Test
  void usesAllOnlyWhenItIsWrittenOut() throws UnmappableException {
    String written = "__all__ = ('a', 'b')\n__all__.append('c')\n__all__.remove('a')";
    assertThat(extract(written).wildcardNames()).containsExactly("b", "c");
    assertThat(extract("__all__ = ['a'] + other.__all__").wildcardNames()).isNull();
  }

  @Test
  void damagedCodeKeepsTheDefinitionsBeforeIt() throws IOException, UnmappableException {
    Random random = new Random(7);
    String noise = "()[]:,.'\"=*@# \n";
    for (String name : List.of("definitions", "flow", "types")) {
      String clean = Files.readString(Path.of("golden/python", name + ".txt")).replace("===", "#");
      for (int round = 0; round < 30; round++) {
        StringBuilder text = new StringBuilder(clean);
        for (int edit = 0; edit < 12; edit++) {
          int at = random.nextInt(text.length() - 8);
          text.replace(
              at, at + random.nextInt(8), "" + noise.charAt(random.nextInt(noise.length())));
        }
        assertThat(extract("def intact(): pass\n" + text).symbols())
            .map(Symbol::name)
            .contains("intact");
      }
    }
  }

  private static Symbol symbol(FileFacts facts, String name) {
    return new Extracted(facts).symbol(name);
  }

  private static FileFacts extract(String source) throws UnmappableException {
    return Extracted.of(new Python(), source).facts();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PY2                       | 5
          not six.PY3               | 5
          sys.version_info[0] < 3   | 5
          sys.version_info < (3, 0) | 5
          PY3                       | 3
          sys.version_info >= (3,)  | 3
          COPY2                     | 3
          """)
  void whatOnlyPython2DefinesComesLast(String condition, int line, @TempDir Path root) {
    String project =
        """
        === compat.py ===
        import six, sys
        if %s:
            text = unicode
        else:
            text = str
        === use.py ===
        from compat import text
        print(text)
        """;
    assertThat(new Sandbox(root).project(project.formatted(condition)).references())
        .contains("use.py:2 text -> compat.py:" + line);
  }
}
