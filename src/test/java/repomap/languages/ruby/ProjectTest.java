package repomap.languages.ruby;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

/** What takes more files than a golden case should have, or other bytes. */
class ProjectTest {
  @Test
  void aModuleIsFoundInItsOwnFileHoweverManyNearerFilesOpenIt(@TempDir Path root) {
    Sandbox project =
        new Sandbox(root).write("lib/shop.rb", "module Shop\n  def self.settings; end\nend\n");
    for (int i = 0; i < 30; i++) {
      project.write("lib/shop/part" + i + ".rb", "module Shop\n  PART" + i + " = 1\nend\n");
    }
    project.write("lib/shop/use.rb", "Shop.settings\n");
    assertThat(project.references())
        .contains("use.rb:1 Shop -> lib/shop.rb:1", "use.rb:1 settings -> lib/shop.rb:2");
  }

  @Test
  void anyOneEndMayBeMissing(@TempDir Path root) {
    String source =
        """
        module Shop
          class Cart
            def total(items) = items.sum
            def add(item,
                    count)
              return if count.zero?
              while full? do
                note <<~TEXT
        if this were code, it would need its end
                TEXT
              end
              kind = if item.class == self.end
                :one
              else
                :other
              end
              each_of(item,
                      count) do |part|
                note(part)
              end
            end

            # Writes it down.
            def note(text); end
          end

          LAST = 1
        end
        def after
        end
        """;
    Sandbox project = new Sandbox(root).write("a.rb", source);
    String symbols = project.output();
    assertThat(symbols).contains("\n    m note(text):24\n  v LAST\nf after():29\n");
    List<String> lines = source.lines().toList();
    for (int line : new int[] {11, 16, 20, 21, 25, 28, 30}) {
      List<String> typed = new ArrayList<>(lines);
      assertThat(typed.set(line - 1, "").strip()).isEqualTo("end");
      project.write("a.rb", String.join("\n", typed));
      assertThat(project.output()).as("without line %d", line).isEqualTo(symbols);
      assertThat(project.output("export", "symbols")).contains("Writes it down.");
    }
  }

  @Test
  void aRequireFindsOnlyWhatIsOnALoadPath(@TempDir Path root) {
    Sandbox project = new Sandbox(root);
    for (String path :
        List.of(
            "one/lib/one.rb",
            "one/lib/one/json.rb",
            "one/spec/helper.rb",
            "two/spec/helper.rb",
            "two/test/fixtures/lib/set.rb")) {
      project.write(path, "\n");
    }
    project.write(
        "two/spec/use.rb", "require 'one'\nrequire 'json'\nrequire 'helper'\nrequire 'set'\n");
    assertThat(project.output("block", "two/spec/use.rb"))
        .contains("i json,set\ni→ one/lib/one.rb,two/spec/helper.rb\n");
  }

  @Test
  void aMagicCommentNamesTheEncoding(@TempDir Path root) {
    Sandbox project =
        new Sandbox(root)
            .write(
                "a.rb",
                "# encoding: iso-8859-1\ndef größe; end\n".getBytes(StandardCharsets.ISO_8859_1))
            .write("b.rb", "# encoding: ascii-8bit\ndef bytes; end\n");
    assertThat(project.output()).contains("f größe():2", "f bytes():2");
  }
}
