package repomap.languages.go;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.model.Role;
import repomap.model.UnmappableException;
import repomap.testing.Extracted;

/** The facts that the map does not print; {@code golden/go} holds the rest. */
class ExtractorTest {
  @Test
  void keepsDocCommentsWithoutDirectives() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Go(),
            """
        package a

        // Box holds things.
        type Box struct {
          // Size is in bytes.
          Size int
        }

        // About the group.
        const (
          // One is first.
          One = 1
          Two = 2
        )

        // Open opens.
        //
        //go:noinline
        func Open() {}
        """);
    assertThat(Stream.of("Box", "Size", "One", "Two", "Open").map(name -> file.symbol(name).doc()))
        .containsExactly(
            "Box holds things.", "Size is in bytes.", "One is first.", "", "Open opens.");
  }

  @Test
  void keepsParametersAndImports() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Go(), "package a\nimport (\n\"io\"\nx `a/b`\n)\nfunc F(a, b *T, c ...int) {}\n");
    assertThat(file.parameters("F")).containsExactly("a|*T", "b|*T", "...c|...int");
    assertThat(file.imports()).containsExactly("io []", "a/b [] x");
  }

  @Test
  void marksCallsThatMayNotRun() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Go(),
            """
        package a
        func F() {
          if test() { yes() } else { no() }
          for range items() { each() }
          switch pick() { case 1: one() }
        }
        """);
    assertThat(file.uses(Role.CALL)).containsExactly("test", "items", "pick");
    assertThat(file.uses(Role.CONDITIONAL_CALL)).containsExactly("yes", "no", "each", "one");
  }

  @ParameterizedTest
  @CsvSource({
    "a/linux.go, ''",
    "windows.go, ''",
    "a_linux_amd64.go, ''",
    "a_linux_arm.go, arm",
    "a_windows_arm_test.go, windows"
  })
  void readsPlatformsFromNames(String path, String platform) {
    assertThat(Platforms.ofName(path)).isEqualTo(platform);
  }

  @ParameterizedTest
  @CsvSource({
    "!windows, true",
    "darwin || (linux && !arm), true",
    "!go1.18, false",
    "integration, false",
    "((, false"
  })
  void evaluatesBuildConstraints(String constraint, boolean usual) {
    assertThat(Platforms.isUsual(constraint)).isEqualTo(usual);
  }
}
