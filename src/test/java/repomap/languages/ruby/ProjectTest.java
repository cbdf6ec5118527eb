package repomap.languages.ruby;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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
