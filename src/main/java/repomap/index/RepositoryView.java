package repomap.index;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import repomap.languages.Repository;
import repomap.model.RepoPaths;
import repomap.model.UnmappableException;
import repomap.render.Quoting;
import repomap.source.Listing;
import repomap.source.SourceReader;
import repomap.source.SourceText;

/** What module rules see of one listing. It notes each settings file that they read. */
final class RepositoryView implements Repository {
  private static final long MAX_SETTINGS_BYTES = 8 << 20;

  private final Path root;
  private final Reporter reporter;
  private final List<String> files = new ArrayList<>();
  private final Set<String> fileSet;
  private final Map<String, Long> read = new ConcurrentHashMap<>();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Folders folders;

  private record Folders(Map<String, List<String>> byFolder, Map<String, List<String>> byName) {}

  RepositoryView(Path root, Listing listing, Reporter reporter) {
    this.root = root;
    this.reporter = reporter;
    for (Listing.Entry file : listing.files()) {
      files.add(file.path());
    }
    fileSet = new HashSet<>(files);
  }

  /** Each file read so far, with the hash that {@link #currentHash} gave then. */
  Map<String, Long> settingsRead() {
    return read;
  }

  /** 0 for a file that cannot be read. */
  static long currentHash(Path root, String path) {
    byte[] bytes = bytes(root, path);
    return bytes == null ? 0 : Digest.of(bytes);
  }

  private static byte @Nullable [] bytes(Path root, String path) {
    try {
      return path.equals(RepoPaths.resolve("", path))
          ? SourceReader.read(root, path, MAX_SETTINGS_BYTES)
          : null;
    } catch (UnmappableException | InvalidPathException e) {
      return null;
    }
  }

  @Override
  public @Nullable String read(String path) {
    byte[] bytes = bytes(root, path);
    read.putIfAbsent(path, bytes == null ? 0 : Digest.of(bytes));
    if (bytes == null && isFile(path)) {
      warn(path, "cannot be read, or is larger than " + (MAX_SETTINGS_BYTES >> 20) + " MB");
    }
    return bytes == null ? null : SourceText.text(bytes);
  }

  @Override
  public void warn(String path, String problem) {
    if (warned.add(path)) {
      reporter.warn(Quoting.path(path) + ": " + problem);
    }
  }

  @Override
  public String rootName() {
    return root.getFileName() == null ? "" : root.getFileName().toString();
  }

  @Override
  public List<String> files() {
    return Collections.unmodifiableList(files);
  }

  @Override
  public boolean isFile(String path) {
    return fileSet.contains(path);
  }

  @Override
  public boolean isFolder(String path) {
    return folders().byFolder().containsKey(path);
  }

  @Override
  public List<String> filesNamed(String name) {
    return Collections.unmodifiableList(folders().byName().getOrDefault(name, List.of()));
  }

  @Override
  public List<String> filesIn(String folder) {
    return Collections.unmodifiableList(folders().byFolder().getOrDefault(folder, List.of()));
  }

  private Folders folders() {
    Folders known = folders;
    if (known == null) {
      known = new Folders(new HashMap<>(), new HashMap<>());
      known.byFolder().put("", new ArrayList<>());
      for (String path : files) {
        String folder = RepoPaths.parent(path);
        for (String outer = folder;
            !known.byFolder().containsKey(outer);
            outer = RepoPaths.parent(outer)) {
          known.byFolder().put(outer, new ArrayList<>());
        }
        Objects.requireNonNull(known.byFolder().get(folder)).add(path);
        known.byName().computeIfAbsent(RepoPaths.name(path), name -> new ArrayList<>(1)).add(path);
      }
      folders = known;
    }
    return known;
  }
}
