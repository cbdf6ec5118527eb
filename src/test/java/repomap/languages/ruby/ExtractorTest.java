package repomap.languages.ruby;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import repomap.model.Import;
import repomap.model.Role;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.testing.Extracted;

/** What the golden maps do not show: docs, types, imports and flags. */
class ExtractorTest {
  private static Extracted extract(String code) throws UnmappableException {
    return Extracted.of(new Ruby(), code);
  }

  @Test
  void keepsTheCommentAboveEachDefinition() throws UnmappableException {
    Extracted file =
        extract(
            """
        # A cart.
        class Cart
          # Its owner.
          attr_reader :owner

          # Adds one.
          sig { params(item: Item).void }
          def add(item, count = 1) end

          # Empties it.
          # @param into [Bin]
          private_class_method def self.clear(into:) end
        end
        """);
    assertThat(file.symbol("Cart").doc()).isEqualTo("A cart.");
    assertThat(file.symbol("owner").doc()).isEqualTo("Its owner.");
    assertThat(file.symbol("add").doc()).isEqualTo("Adds one.");
    assertThat(file.parameters("add")).containsExactly("item|Item", "count|");
    assertThat(file.parameters("clear")).containsExactly("into:|Bin");
    assertThat(file.symbol("clear").has(Trait.STATIC)).isTrue();
  }

  @Test
  void readsThePathsThatAreWrittenOut() throws UnmappableException {
    Extracted file =
        extract(
            """
        require File.expand_path('../a', __FILE__)
        require "#{__dir__}/b"
        require File.join(File.dirname(__FILE__), 'c')
        require "plugins/#{name}"
        load "tasks.rake"
        load "some data"
        """);
    assertThat(file.facts().imports())
        .extracting(Import::key)
        .containsExactly("1:a", "1:b", "1:c", "0:tasks.rake");
  }

  @Test
  void marksCallsThatMayNotRun() throws UnmappableException {
    Extracted file = extract("def f(x)\n  b if a\n  c.each { d }\n  x ||= e\nrescue\n  g\nend\n");
    assertThat(file.uses(Role.CALL)).containsExactly("a", "c", "each");
    assertThat(file.uses(Role.CONDITIONAL_CALL)).containsExactly("b", "d", "e", "g");
  }
}
