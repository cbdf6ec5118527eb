package repomap.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A folder to walk and a home folder of its own, so that the machine's git settings stay out. */
final class Sandbox {
  final Path home;
  final Path root;
  final Map<String, String> environment;
  final List<String> warnings = new ArrayList<>();

  Sandbox(Path temporary) throws IOException {
    home = Files.createDirectories(temporary.resolve("home")).toRealPath();
    root = Files.createDirectories(temporary.resolve("root")).toRealPath();
    environment = Map.of("HOME", home.toString(), "GIT_CONFIG_NOSYSTEM", "1");
  }

  Path write(String path, String... lines) throws IOException {
    Path file = root.resolve(path).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, String.join("\n", lines) + "\n");
  }

  void touch(String... paths) throws IOException {
    for (String path : paths) {
      write(path);
    }
  }

  /** Runs git with arguments divided by spaces. */
  String git(String arguments) throws Exception {
    return run(
        ("git -c user.name=test -c user.email=test@example.invalid " + arguments).split(" "));
  }

  String run(String... command) throws Exception {
    Path errors = home.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(root.toFile()).redirectError(errors.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    return output;
  }

  Listing listing(String folder, String... rules) {
    return FileWalker.list(root.resolve(folder), List.of(rules), environment, warnings::add);
  }

  List<String> files(String folder, String... rules) {
    return listing(folder, rules).files().stream().map(Listing.Entry::path).toList();
  }

  List<String> files() {
    return files("");
  }

  /** What git lists, less what is not on disk. */
  List<String> filesByGit() throws Exception {
    return List.of(git("ls-files -zco --exclude-standard").split("\0")).stream()
        .filter(path -> Files.isRegularFile(root.resolve(path)))
        .distinct()
        .sorted(PathOrder.CODE_POINTS)
        .toList();
  }
}
