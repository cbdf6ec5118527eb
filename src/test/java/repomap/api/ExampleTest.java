package repomap.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;
import repomap.testing.Shop;
import repomap.testing.Subprocess;

/** The manual's Java example compiles, runs and prints what the manual says. */
class ExampleTest {
  private static String fenced(String page, String language) {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(page.substring(page.indexOf("## From Java")));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  @Test
  void theExampleRuns(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("docs/editors-and-agents.md"), UTF_8);
    Path source = Files.writeString(folder.resolve("Uses.java"), fenced(page, "java"));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();

    Sandbox shop = new Sandbox(folder.resolve("shop")).project(Shop.PROJECT);
    List<String> java =
        Subprocess.java(Workspace.class, "-cp", folder + File.pathSeparator + classPath);
    java.set(java.size() - 1, "Uses");
    try (Subprocess example =
        Subprocess.start(folder, java, shop.root().toString(), "User.validate")) {
      assertThat(example.finish()).isEqualTo(new Sandbox.Run(0, fenced(page, "text"), ""));
    }
  }

  @Test
  void anAmbiguousNameGivesEveryCandidateAndAnUnknownOneNone(@TempDir Path root) {
    new Sandbox(root).project(Shop.PROJECT).write("other.py", "def slug(): ...\n");
    Snapshot snapshot = Workspace.open(root).refresh();
    assertThat(snapshot.definition("slug"))
        .containsExactly(new Location("app/util.py", 1, 5), new Location("other.py", 1, 5));
    assertThat(snapshot.references("other.py:slug")).isEmpty();
    assertThat(snapshot.definition("nothing")).isEmpty();
  }
}
