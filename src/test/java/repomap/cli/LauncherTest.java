package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell launcher against a stand-in for Java that prints how it was called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path LAUNCHER = Path.of("src/dist/bin/repomap").toAbsolutePath();

  private final Map<String, String> environment = new HashMap<>();
  @TempDir Path folder;
  private Path jdk;

  @BeforeEach
  void makeJava() throws IOException {
    jdk = folder.resolve("a jdk");
    Path java = Files.createDirectories(jdk.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$LC_ALL\" \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"17.0.2\"\n");
    environment.put("PATH", System.getenv("PATH"));
    environment.put("JAVA_HOME", jdk.toString());
  }

  @Test
  void passesArgumentsUnchangedThroughALink() throws Exception {
    environment.put("LC_ALL", "C");
    environment.put("REPOMAP_JAVA_OPTS", "-Xmx8g -XX:+UseG1GC *");
    Path link = Files.createSymbolicLink(folder.resolve("a link"), LAUNCHER);
    List<String> lines = launch(link, 0);
    Files.delete(link);
    assertThat(lines)
        .startsWith("C.UTF-8")
        .containsSubsequence("-Xmx3g", "-Xmx8g", "*", "-jar")
        .doesNotContain("-XX:+UseParallelGC")
        .endsWith(LAUNCHER.resolveSibling("../lib/repomap.jar").toString(), "a b", "", "*");
  }

  @Test
  void refusesOldJava() throws Exception {
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"1.8.0_402\"\n");
    assertThat(launch(LAUNCHER, 2))
        .containsExactly(
            "repomap: needs Java 17 or later, but " + jdk + "/bin/java is version 1.8.0_402");
  }

  @Test
  void takesNoJavaFromTheCurrentFolder() throws Exception {
    environment.remove("JAVA_HOME");
    environment.put("PATH", "a jdk/bin");
    assertThat(launch(LAUNCHER, 2)).singleElement().asString().contains("no java on the PATH");
  }

  private List<String> launch(Path launcher, int exitCode) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(launcher.toString(), "a b", "", "*");
    builder.directory(folder.toFile()).redirectErrorStream(true).environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    return output.lines().toList();
  }
}
