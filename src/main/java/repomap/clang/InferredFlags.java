package repomap.clang;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Guesses a unit's flags where no build describes it: the folders of the project in which its
 * includes, and theirs, are found. Each unit gets only its own, so that an edit elsewhere leaves
 * its flags, and with them its cache, alone.
 */
public final class InferredFlags {
  private final Path root;
  private final Set<String> files;
  private final Function<String, List<String>> includesOf;
  private final Map<String, List<String>> includes = new HashMap<>();
  private final Map<String, List<String>> byName = new HashMap<>();
  private final Set<String> shadowingFolders = new HashSet<>();
  private final boolean hasCpp;

  /**
   * @param files the project's files, relative to the root
   * @param includesOf what one of those files includes, without quotes or angle brackets
   */
  public InferredFlags(
      Path root, Collection<String> files, Function<String, List<String>> includesOf) {
    this.root = root;
    this.files = new HashSet<>(files);
    this.includesOf = includesOf;
    this.hasCpp = files.stream().anyMatch(file -> SourceNames.isUnit(file) && !file.endsWith(".c"));
    for (String file : files) {
      byName.computeIfAbsent(name(file), name -> new ArrayList<>()).add(file);
      if (SourceNames.isHeader(file) && SourceNames.isStandardHeader(name(file))) {
        shadowingFolders.add(folder(file));
      }
    }
  }

  /** The command for one file of the project. */
  public CompileCommand command(String unit) {
    List<String> flags = new ArrayList<>();
    boolean isC = unit.endsWith(".c") || (unit.endsWith(".h") && !hasCpp);
    flags.add(isC ? "-std=gnu17" : "-std=gnu++20");
    for (String folder : folders(unit)) {
      // A folder with a time.h of its own must not hide the library's from <ctime>.
      flags.add((shadowingFolders.contains(folder) ? "-iquote" : "-I") + root.resolve(folder));
    }
    return CompileCommand.of(root.resolve(unit), root, flags);
  }

  private Set<String> folders(String unit) {
    Set<String> folders = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>(Set.of(unit));
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      String file = pending.remove();
      for (String name : includes.computeIfAbsent(file, includesOf)) {
        Optional<String> header = nearest(name, file);
        header.ifPresent(path -> folders.add(path.substring(0, path.length() - name.length())));
        header.or(() -> beside(file, name)).filter(seen::add).ifPresent(pending::add);
      }
    }
    return folders;
  }

  /** The file that ends in {@code name} and shares most of its path with the one that names it. */
  private Optional<String> nearest(String name, String from) {
    if (SourceNames.isStandardHeader(name)) {
      return Optional.empty();
    }
    return byName.getOrDefault(name(name), List.of()).stream()
        .filter(path -> path.equals(name) || path.endsWith("/" + name))
        .min(
            Comparator.comparingInt((String path) -> -sharedFolders(path, from))
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder()));
  }

  private Optional<String> beside(String from, String name) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (folder(from) + name).split("/")) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return Optional.of(String.join("/", parts)).filter(files::contains);
  }

  private static int sharedFolders(String a, String b) {
    int shared = 0;
    for (int i = 0; i < Math.min(a.length(), b.length()) && a.charAt(i) == b.charAt(i); i++) {
      shared += a.charAt(i) == '/' ? 1 : 0;
    }
    return shared;
  }

  private static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
