package repomap.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One small project in {@code golden/}, beside its expected map and references. */
public record GoldenCase(Path file) {
  /** All of them, or those whose path holds the text of {@code -Dgolden.only}. */
  public static List<GoldenCase> all() throws IOException {
    String only = System.getProperty("golden.update", System.getProperty("golden.only", ""));
    try (Stream<Path> files = Files.walk(Path.of("golden"))) {
      return files
          .filter(path -> path.toString().endsWith(".txt") && path.toString().contains(only))
          .sorted()
          .map(GoldenCase::new)
          .toList();
    }
  }

  public Map<String, String> files() throws IOException {
    return Sandbox.split(Files.readString(file));
  }

  /** Writes the project into a folder that always has the same name, since a root's name counts. */
  public Sandbox writeTo(Path folder) throws IOException {
    return new Sandbox(folder.resolve("project")).project(Files.readString(file));
  }

  public Path expected(String extension) {
    return file.resolveSibling(file.getFileName().toString().replace(".txt", "." + extension));
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
