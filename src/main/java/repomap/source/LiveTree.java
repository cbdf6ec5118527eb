package repomap.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import repomap.model.RepoPaths;

/**
 * A walk that can be kept current: told which paths changed, it looks at those alone. Its listing
 * is then what {@link FileWalker#list} would give. Not thread-safe.
 */
public final class LiveTree {
  private final Path root;
  private final List<String> ignoreRules;
  private final Log log;
  private final FolderScan top;
  private @Nullable Listing listing;

  /**
   * Walks the tree.
   *
   * @param entering told of each folder before it is read, from any thread, so that a watch set
   *     there misses nothing
   */
  public LiveTree(Path root, List<String> ignoreRules, Consumer<String> entering) {
    this.root = root;
    this.ignoreRules = ignoreRules;
    this.log = new Log(entering);
    for (Path above = root; above != null; above = above.getParent()) {
      GitRepository.noteSigns(above, log);
    }
    this.top = FileWalker.scan(root, ignoreRules, System.getenv(), log);
  }

  public Listing listing() {
    if (listing == null) {
      listing = FileWalker.flatten(top);
    }
    return listing;
  }

  /** What could not be listed, and why. */
  public List<String> warnings() {
    return log.warnings();
  }

  /** Whether the walk looks at the entries of this folder, if only to decide against it. */
  public boolean enters(String folder) {
    return find(folder) != null;
  }

  /**
   * Whether {@link #update} can follow these changes. If not, the rules themselves may be others
   * now, in the tree or outside it, and only a new walk will do.
   */
  public boolean canFollow(List<String> rules, Collection<String> paths) {
    for (String path : paths) {
      if (Selection.bearsOnRules(RepoPaths.name(path)) || path.indexOf('\uFFFD') >= 0) {
        return false;
      }
    }
    return top.isWalked() && rules.equals(ignoreRules) && log.consultedFilesStand();
  }

  /** Looks again at these paths and all below them. False if none of them was or is listed. */
  public boolean update(Collection<String> paths) {
    Map<String, Set<String>> byFolder = new TreeMap<>();
    for (String path : paths) {
      byFolder
          .computeIfAbsent(RepoPaths.parent(path), folder -> new HashSet<>())
          .add(RepoPaths.name(path));
    }
    log.forget(warning -> concernsAny(warning, paths));
    boolean touched = false;
    for (Map.Entry<String, Set<String>> names : byFolder.entrySet()) {
      FolderScan scan = find(names.getKey());
      touched |= scan != null && scan.isWalked() && scan.update(names.getValue(), log);
    }
    listing = touched ? null : listing;
    return touched;
  }

  /** Those of the chosen files whose stamps are no longer the listed ones. */
  public List<String> restamped(Predicate<String> chosen) {
    List<String> paths = new ArrayList<>();
    for (Listing.Entry file : listing().files()) {
      if (chosen.test(file.path()) && !file.stamp().equals(Stamp.of(root.resolve(file.path())))) {
        paths.add(file.path());
      }
    }
    return paths;
  }

  /** A warning about an entry starts with its path, relative or absolute, and then ": left out". */
  private boolean concernsAny(String warning, Collection<String> paths) {
    int end = warning.lastIndexOf(": left out: ");
    String subject = end < 0 ? "" : warning.substring(0, end);
    String absolute = root + "/";
    String path = subject.startsWith(absolute) ? subject.substring(absolute.length()) : subject;
    while (!path.isEmpty() && !paths.contains(path)) {
      path = RepoPaths.parent(path);
    }
    return !path.isEmpty();
  }

  private @Nullable FolderScan find(String folder) {
    FolderScan scan = top;
    for (String name : folder.isEmpty() ? new String[0] : folder.split("/", -1)) {
      scan = scan == null ? null : scan.subfolder(name);
    }
    return scan;
  }

  /** Remembers the files that the walk depended on, as they were. */
  private static final class Log extends WalkLog {
    /** Equals no file's stamp: for one so fresh that the next edit might not change it. */
    private static final Optional<Stamp> UNSETTLED = Optional.of(new Stamp(-1, 0, 0, 0));

    private final Consumer<String> entering;
    private final Map<Path, Optional<Stamp>> consulted = new ConcurrentHashMap<>();

    Log(Consumer<String> entering) {
      this.entering = entering;
    }

    @Override
    void consulting(Path file) {
      Stamp stamp = Stamp.of(file);
      boolean settled = stamp == null || stamp.isSettled(System.currentTimeMillis() * 1_000_000);
      consulted.putIfAbsent(file, settled ? Optional.ofNullable(stamp) : UNSETTLED);
    }

    @Override
    void entering(String prefix) {
      entering.accept(prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1));
    }

    boolean consultedFilesStand() {
      return consulted.entrySet().stream()
          .allMatch(file -> file.getValue().equals(Optional.ofNullable(Stamp.of(file.getKey()))));
    }
  }
}
