package repomap.languages.rust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import repomap.model.Role;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.testing.Extracted;

/** The facts that the map does not print; {@code golden/rust} holds the rest. */
class ExtractorTest {
  @Test
  void keepsDocCommentsAcrossAttributes() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Rust(),
            """
        //! About the module.
        struct Plain;
        /// A crate,
        /// of wood.
        #[derive(Debug)]
        // A note.
        struct Crate {
            /** In bytes. */
            size: u8,
        }
        """);
    assertThat(Stream.of("Plain", "Crate", "size").map(name -> file.symbol(name).doc()))
        .containsExactly("", "A crate,\nof wood.", "In bytes.");
  }

  @Test
  void keepsParametersWithoutTheReceiver() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Rust(), "impl A { fn f(self: Box<Self>, mut a: &'a B, _: u8) {} fn g() {} }");
    assertThat(file.parameters("f")).containsExactly("a|&'a B", "_|u8");
    assertThat(Stream.of("f", "g").map(name -> file.symbol(name).has(Trait.STATIC)))
        .containsExactly(false, true);
  }

  @Test
  void describesImports() throws UnmappableException {
    assertThat(
            Extracted.of(new Rust(), "mod m; use a::{b, c::*, d as e}; extern crate f as g;")
                .imports())
        .containsExactly("m [] m", "a [b, d]", "a::c [*]", "f [] g");
  }

  @Test
  void marksCallsThatMayNotRun() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Rust(),
            """
        fn f() {
            if test() { yes() } else { no() }
            for x in items() { show!(each()); }
            match pick() { _ => arm() }
        }
        """);
    assertThat(file.uses(Role.CALL)).containsExactly("test", "items", "pick");
    assertThat(file.uses(Role.CONDITIONAL_CALL))
        .containsExactly("yes", "no", "show", "each", "arm");
  }

  @Test
  void oneMacrosOwnSyntaxDoesNotHideTheNextsArguments() throws UnmappableException {
    Extracted file =
        Extracted.of(
            new Rust(),
            "fn f() { odd!(a => <b c=\"é\"> ?? { if }); plain!(inner()); quote!(no()); }");
    assertThat(file.uses(Role.CALL)).containsExactly("odd", "plain", "inner", "quote");
  }
}
