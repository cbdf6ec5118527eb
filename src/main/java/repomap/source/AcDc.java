package repomap.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.model.UnmappableException;

/**
 * A repository's {@code .ac-dc/} folder. It may have arrived with the repository, so nothing is
 * read or written through a link. Names are relative to it, as in {@code repomap/index}.
 */
public final class AcDc {
  /** What a file is to hold. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static final String NAME = ".ac-dc";

  private static final String IGNORE_FILE = ".gitignore";
  private static final List<String> GENERATED =
      List.of(
          "/symbol_map.txt",
          "/repomap/",
          "*.osy",
          "/symdb.sqlite*",
          AtomicFile.TEMPORARY_PREFIX + "*");
  private static final int MAX_READ_BYTES = 1 << 30;

  private final Path folder;

  private AcDc(Path folder) {
    this.folder = folder;
  }

  /** Touches nothing: folders are made by the first write. */
  public static AcDc of(Path root) {
    return new AcDc(root.toAbsolutePath().resolve(NAME));
  }

  /** Where a file is, for messages and stamps. To read or write it, use the other methods. */
  public Path path(String name) {
    Path relative = folder.getFileSystem().getPath(name).normalize();
    if (relative.getRoot() != null || relative.startsWith("..")) {
      throw new IllegalArgumentException(name + " is outside " + NAME);
    }
    return folder.resolve(relative);
  }

  /** A file's bytes; null if it is absent, unreadable, not a regular file or behind a link. */
  public byte @Nullable [] read(String name) {
    Path file = path(name);
    try {
      checkFolders(file, false);
      Status status = Status.of(file);
      if (status.kind() != Status.Kind.FILE || status.stamp().size() > MAX_READ_BYTES) {
        return null;
      }
      try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
        return SourceReader.readAll(in, (int) status.stamp().size(), MAX_READ_BYTES);
      }
    } catch (IOException | UnmappableException e) {
      return null;
    }
  }

  /** Replaces a file atomically. If that fails, the old one stays. */
  public void replace(String name, Content content) throws IOException {
    AtomicFile.replace(prepare(name), content);
  }

  /**
   * Opens a regular file. For writing, folders are made, and a link or pipe in the file's place is
   * removed first; for reading, it counts as no file.
   */
  public FileChannel open(String name, OpenOption... options) throws IOException {
    Set<OpenOption> all = new HashSet<>(List.of(options));
    all.add(LinkOption.NOFOLLOW_LINKS);
    if (all.contains(StandardOpenOption.WRITE) || all.contains(StandardOpenOption.APPEND)) {
      return FileChannel.open(writable(name), all);
    }
    Path file = path(name);
    checkFolders(file, false);
    if (kind(file) != Status.Kind.FILE) {
      throw new NoSuchFileException(file.toString());
    }
    return FileChannel.open(file, all);
  }

  /** A path that is safe for a library to write in place: absent, or a file with no other name. */
  public Path writable(String name) throws IOException {
    Path file = prepare(name);
    Status.Kind kind = kind(file);
    if (kind == Status.Kind.FILE && Status.hasOtherNames(file)) {
      AtomicFile.replace(file, out -> Files.copy(file, out));
    } else if (kind != null && kind != Status.Kind.FILE) {
      Files.deleteIfExists(file);
    }
    return file;
  }

  /** Waits until no other process or thread holds the lock. It is not re-entrant. */
  public Closeable lock() throws IOException {
    Path file = prepare("repomap/lock");
    Status.Kind kind = kind(file);
    if (kind != null && kind != Status.Kind.FILE) {
      Files.deleteIfExists(file);
    }
    return FolderLock.acquire(file.resolveSibling("").toRealPath().resolve("lock"));
  }

  private Path prepare(String name) throws IOException {
    Path file = path(name);
    checkFolders(file, true);
    ignoreGeneratedFiles();
    return file;
  }

  /** Makes sure that each folder from {@code .ac-dc} down to the file is a real one. */
  private void checkFolders(Path file, boolean create) throws IOException {
    Path step = folder;
    for (int i = folder.getNameCount(); i < file.getNameCount(); i++) {
      Status.Kind kind = kind(step);
      if (kind == null && create) {
        kind = makeFolder(step);
      }
      if (kind == Status.Kind.LINK) {
        throw new IOException(step + " is a symbolic link, which repomap does not follow");
      }
      if (kind != null && kind != Status.Kind.FOLDER) {
        throw new IOException(step + " is not a folder");
      }
      step = step.resolve(file.getName(i));
    }
  }

  private static Status.@Nullable Kind makeFolder(Path path) throws IOException {
    try {
      Files.createDirectory(path);
      return Status.Kind.FOLDER;
    } catch (FileAlreadyExistsException e) {
      return kind(path); // Another run was first.
    }
  }

  private static Status.@Nullable Kind kind(Path path) throws IOException {
    try {
      return Status.of(path).kind();
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private void ignoreGeneratedFiles() throws IOException {
    byte[] existing = read(IGNORE_FILE);
    if (existing == null && Files.isDirectory(path(IGNORE_FILE), LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    // A file that somebody else made is theirs to track, so only ours ignores itself.
    String text = existing == null ? "/" + IGNORE_FILE + "\n" : SourceText.text(existing);
    List<String> lines = List.of(text.split("\n"));
    StringBuilder missing = new StringBuilder();
    for (String rule : GENERATED) {
      if (!lines.contains(rule) && !lines.contains("*")) {
        missing.append(rule).append('\n');
      }
    }
    if (missing.length() > 0) {
      String gap = text.isEmpty() || text.endsWith("\n") ? "" : "\n";
      String added = gap + "# Generated by repomap\n" + missing;
      // Git cannot read UTF-16, so such a file is converted.
      byte[] kept =
          existing != null && WideText.charsetOf(existing) == null
              ? existing
              : text.getBytes(UTF_8);
      AtomicFile.replace(
          path(IGNORE_FILE),
          out -> {
            out.write(kept);
            out.write(added.getBytes(UTF_8));
          });
    }
  }
}
