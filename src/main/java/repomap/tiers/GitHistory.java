package repomap.tiers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads which files the latest commits changed. A repository's configuration can make {@code git
 * log} run programs (to check signatures, or to fetch missing objects), so the log is read through
 * an empty repository of our own that borrows only the objects.
 */
final class GitHistory {
  private static final int COMMITS = 500;
  private static final int TIMEOUT_SECONDS = 10;
  private static final int SHA1_DIGITS = 40;

  private final Path git;
  private final Path scratch;

  private GitHistory(Path git, Path scratch) {
    this.git = git;
    this.scratch = scratch;
  }

  /** The paths under the root of each commit, newest first; none without git or a history. */
  static List<List<String>> recentChanges(Path root) {
    Path git = findGit();
    if (git == null || !isInWorkTree(root)) {
      return List.of();
    }
    try {
      Path scratch = Files.createTempDirectory("repomap-history");
      try {
        return new GitHistory(git, scratch).read(root);
      } finally {
        try (Stream<Path> made = Files.walk(scratch)) {
          made.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
      }
    } catch (IOException | InvalidPathException e) {
      return List.of(); // History only improves the first placement.
    }
  }

  private static boolean isInWorkTree(Path root) {
    return Stream.iterate(root, Objects::nonNull, Path::getParent)
        .anyMatch(folder -> Files.exists(folder.resolve(".git")));
  }

  /** Only in absolute folders of the search path: any other may be the repository itself. */
  private static @Nullable Path findGit() {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      File git = new File(folder, File.separatorChar == '/' ? "git" : "git.exe");
      if (new File(folder).isAbsolute() && git.isFile() && git.canExecute()) {
        return git.toPath();
      }
    }
    return null;
  }

  private List<List<String>> read(Path root) throws IOException {
    // This call reads references alone, which runs nothing.
    String where = "rev-parse --show-prefix --git-path objects --git-path shallow --verify HEAD";
    List<String> found = run(root, Map.of(), List.of(where.split(" ", -1))).lines().toList();
    if (found.size() != 4 || !found.get(3).matches("[0-9a-f]+")) {
      return List.of();
    }
    String prefix = found.get(0);
    standIn(found.get(3), root.resolve(found.get(2)));
    Map<String, String> environment =
        Map.of(
            "GIT_DIR", scratch.toString(),
            "GIT_OBJECT_DIRECTORY", root.resolve(found.get(1)).toString(),
            "GIT_CONFIG_NOSYSTEM", "1",
            "GIT_LITERAL_PATHSPECS", "1",
            "HOME", scratch.toString(),
            "XDG_CONFIG_HOME", scratch.toString());
    String log =
        "log --first-parent -m --no-renames --name-only -z --format=tformat:/ -n" + COMMITS + " --";
    List<String> arguments = new ArrayList<>(List.of(log.split(" ", -1)));
    if (!prefix.isEmpty()) {
      arguments.add(prefix);
    }
    return commits(run(scratch, environment, arguments), prefix);
  }

  /** Makes the scratch folder a bare repository at that commit. */
  private void standIn(String commit, Path shallow) throws IOException {
    Files.createDirectory(scratch.resolve("refs"));
    Files.writeString(scratch.resolve("HEAD"), commit + "\n");
    Files.writeString(
        scratch.resolve("config"),
        "[log]\nshowRoot=false\n[core]\nbare=true\nrepositoryFormatVersion=1\n"
            + (commit.length() > SHA1_DIGITS ? "[extensions]\nobjectFormat=sha256\n" : ""));
    if (Files.isRegularFile(shallow, LinkOption.NOFOLLOW_LINKS)) {
      Files.copy(shallow, scratch.resolve("shallow"));
    }
  }

  /** A lone slash starts a commit, and a line feed stands before its first path. */
  private static List<List<String>> commits(String log, String prefix) {
    List<List<String>> commits = new ArrayList<>();
    for (String field : log.split("\0", -1)) {
      String path = field.startsWith("\n") ? field.substring(1) : field;
      if (path.equals("/")) {
        commits.add(new ArrayList<>());
      } else if (!commits.isEmpty() && path.length() > prefix.length()) {
        commits.get(commits.size() - 1).add(path.substring(prefix.length()));
      }
    }
    commits.removeIf(List::isEmpty);
    return commits;
  }

  /** What git printed before it ended, failed or ran out of time. */
  private String run(Path folder, Map<String, String> environment, List<String> arguments)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(git.toString(), "--no-pager");
    builder.command().addAll(arguments);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().putAll(environment);
    Path output = scratch.resolve("output");
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
    return new String(Files.readAllBytes(output), UTF_8);
  }
}
