package repomap.languages.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

/** The rules of Java that decide between methods of one name. */
class MethodChoiceTest {
  @TempDir Path folder;

  private String references(String project) {
    return new Sandbox(folder).project(project).references();
  }

  @Test
  void aVariadicMethodIsTheLastResort() {
    String project =
        """
        === Checks.java ===
        class Checks {
          static void check(boolean ok, Object message) {}
          static void check(boolean ok, String format, Object... values) {}
          static void log(int level) {}
          static void log(String... parts) {}
        }
        === Use.java ===
        class Use {
          void run() {
            Checks.check(true, "plain");
            Checks.check(true, "%s", 1);
            Checks.log("one");
          }
        }
        """;
    assertThat(references(project))
        .contains(
            "Use.java:3 check -> Checks.java:2",
            "Use.java:4 check -> Checks.java:3",
            "Use.java:5 log -> Checks.java:5");
  }

  @Test
  void aTypeParameterTakesWhatItsBoundDoes() {
    String project =
        """
        === Checks.java ===
        class Checks {
          static class Shape {}
          static class Name {}
          static <T> void valid(T any) {}
          static <T extends Shape> void valid(T shape) {}
        }
        === Use.java ===
        class Use {
          void run(Checks.Shape shape, Checks.Name name) {
            Checks.valid(shape);
            Checks.valid(name);
          }
        }
        """;
    assertThat(references(project))
        .contains("Use.java:3 valid -> Checks.java:5", "Use.java:4 valid -> Checks.java:4");
  }

  @Test
  void privateMembersAndAnInterfacesStaticMethodsAreNotInherited() {
    String project =
        """
        === Base.java ===
        class Base { private int size; }
        === Maker.java ===
        interface Maker { static int make() { return 1; } }
        === Use.java ===
        class Use {
          int size;
          static int make() { return 2; }
          class Inner extends Base implements Maker {
            int run() { return size + make() + Maker.make(); }
          }
        }
        """;
    assertThat(references(project).lines().filter(line -> line.startsWith("Use.java:5")))
        .containsExactly(
            "Use.java:5 size -> Use.java:2",
            "Use.java:5 make -> Use.java:3",
            "Use.java:5 Maker -> Maker.java:1",
            "Use.java:5 make -> Maker.java:1");
  }
}
