package repomap.clang;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.model.RepoPaths;
import repomap.source.SourceText;

/**
 * Which of a project's files include which, as far as their text and their names alone can tell.
 */
final class IncludeGraph {
  private static final long MAX_SCANNED_BYTES = 64 << 20;
  private static final Pattern INCLUDE =
      Pattern.compile("^[ \\t]*#[ \\t]*include[ \\t]*[<\"]([^>\"\\n]+)", Pattern.MULTILINE);

  /**
   * The file that an include probably means.
   *
   * @param folder what must be on the include path to find it; null if nothing need be
   */
  record Found(String path, @Nullable String folder) {}

  private final Path root;
  private final Set<String> files;
  private final Map<String, List<String>> byName = new HashMap<>();
  private final Map<String, List<Found>> direct = new HashMap<>();

  /** {@code files} are relative to the root. */
  IncludeGraph(Path root, List<String> files) {
    this.root = root;
    this.files = new HashSet<>(files);
    for (String file : files) {
      byName.computeIfAbsent(RepoPaths.name(file), name -> new ArrayList<>()).add(file);
    }
  }

  List<Found> direct(String file) {
    return direct.computeIfAbsent(file, this::scan);
  }

  /** What the file includes and what those do, nearest first. */
  Set<Found> reached(String file) {
    Set<Found> reached = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>(Set.of(file));
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (Found found : direct(pending.remove())) {
        if (reached.add(found) && seen.add(found.path())) {
          pending.add(found.path());
        }
      }
    }
    return reached;
  }

  /**
   * Whether a file that is not the project's includes one of the project's units, as a unity
   * build's does.
   */
  boolean wrapsUnit(Path file) {
    return INCLUDE
        .matcher(text(file))
        .results()
        .map(include -> include.group(1))
        .filter(name -> SourceNames.isUnit(name) && name.indexOf('\0') < 0)
        .anyMatch(
            name ->
                files.contains(
                    RealPaths.display(root, RealPaths.of(file.resolveSibling(name)).toString())));
  }

  private List<Found> scan(String file) {
    List<Found> found = new ArrayList<>();
    for (Matcher include = INCLUDE.matcher(text(root.resolve(file))); include.find(); ) {
      String name = include.group(1);
      String beside = RepoPaths.resolve(RepoPaths.parent(file), name);
      Optional<String> nearest = nearest(name, file);
      if (nearest.isPresent()) {
        found.add(
            new Found(
                nearest.get(), nearest.get().substring(0, nearest.get().length() - name.length())));
      } else if (beside != null && files.contains(beside)) {
        found.add(new Found(beside, null));
      }
    }
    return found;
  }

  /** The file that ends in {@code name} and shares most of its path with the one that names it. */
  private Optional<String> nearest(String name, String from) {
    if (SourceNames.isStandardHeader(name)) {
      return Optional.empty();
    }
    return byName.getOrDefault(RepoPaths.name(name), List.of()).stream()
        .filter(path -> path.equals(name) || path.endsWith("/" + name))
        .min(
            Comparator.comparingInt((String path) -> -RepoPaths.sharedFolders(path, from))
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder()));
  }

  /** Only a guess hangs on this; an unreadable file is reported when it is parsed. */
  static String text(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= MAX_SCANNED_BYTES
          ? SourceText.text(Files.readAllBytes(file))
          : "";
    } catch (IOException e) {
      return "";
    }
  }
}
