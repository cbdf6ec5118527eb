package repomap.languages.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import repomap.model.Role;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.testing.Extracted;

/** The facts that the map does not print; {@code golden/java} holds the rest. */
class ExtractorTest {
  @Test
  void keepsJavadocButNotOtherComments() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Java(),
            """
        /**
         * A box.
         */
        @Deprecated class Box {
          /** Its size. */
          // A note.
          int size;
          /* Not documentation. */
          int weight;
          /// Opens it,
          /// slowly.
          void open() {}
        }
        """);
    assertThat(Stream.of("Box", "size", "weight", "open").map(name -> file.symbol(name).doc()))
        .containsExactly("A box.", "Its size.", "", "Opens it,\nslowly.");
  }

  @Test
  void keepsTheTypesOfParametersWithoutAnnotations() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Java(),
            "class A { static void f(final List<@Tag(1) B> a, int b[], @Tag C... c) {} }");
    assertThat(file.parameters("f")).containsExactly("a|List<B>", "b|int[]", "...c|C...");
    assertThat(file.symbol("f").has(Trait.STATIC)).isTrue();
  }

  @Test
  void describesImports() throws UnmappableException {
    assertThat(
            Extracted.of(new Java(), "import a.b.C; import a.d.*; import static a.E.f;").imports())
        .containsExactly("a.b [C]", "a.d [*]", "a.E [f]");
  }

  @Test
  void marksCallsThatMayNotRun() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Java(),
            """
        class A { void f() {
          if (test()) yes(); else no();
          for (B b : items()) each();
          try { risky(); } finally { always(); }
          int x = flag ? left() : 0;
        } }
        """);
    assertThat(file.uses(Role.CALL)).containsExactly("test", "items", "always");
    assertThat(file.uses(Role.CONDITIONAL_CALL))
        .containsExactly("yes", "no", "each", "risky", "left");
  }
}
