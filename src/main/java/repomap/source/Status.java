package repomap.source;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kind and the stamp of a folder entry, from a single system call. */
record Status(Kind kind, Stamp stamp) {
  enum Kind {
    FILE,
    FOLDER,
    LINK,
    OTHER;

    static Kind ofMode(int mode) {
      return switch (mode & 0170000) {
        case 0100000 -> FILE;
        case 0040000 -> FOLDER;
        case 0120000 -> LINK;
        default -> OTHER;
      };
    }
  }

  private static final boolean UNIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  private static final @Nullable UnixFields FIELDS = UNIX ? UnixFields.tryOpen() : null;
  private static final LinkOption[] FOLLOW = {};
  private static final LinkOption[] NO_FOLLOW = {LinkOption.NOFOLLOW_LINKS};

  static Status of(Path path) throws IOException {
    return UNIX ? unix(path, NO_FOLLOW) : portable(path, NO_FOLLOW);
  }

  static Status followingLinks(Path path) throws IOException {
    return UNIX ? unix(path, FOLLOW) : portable(path, FOLLOW);
  }

  /** Whether a hard link elsewhere would show what is written to this file. */
  static boolean hasOtherNames(Path file) throws IOException {
    return UNIX && (Integer) Files.getAttribute(file, "unix:nlink", NO_FOLLOW) > 1;
  }

  private static Status unix(Path path, LinkOption[] options) throws IOException {
    Status quick = FIELDS == null ? null : FIELDS.read(path, options);
    return quick == null ? unixView(path, options) : quick;
  }

  static Status unixView(Path path, LinkOption... options) throws IOException {
    Map<String, Object> values =
        Files.readAttributes(path, "unix:mode,size,lastModifiedTime,ctime,ino", options);
    return new Status(
        Kind.ofMode((Integer) requireNonNull(values.get("mode"))),
        new Stamp(
            (Long) requireNonNull(values.get("size")),
            ((FileTime) requireNonNull(values.get("lastModifiedTime"))).to(NANOSECONDS),
            ((FileTime) requireNonNull(values.get("ctime"))).to(NANOSECONDS),
            (Long) requireNonNull(values.get("ino"))));
  }

  private static Status portable(Path path, LinkOption[] options) throws IOException {
    BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class, options);
    Kind kind = Kind.OTHER;
    // A Windows junction is both a directory and "other".
    if (basic.isSymbolicLink() || (basic.isDirectory() && basic.isOther())) {
      kind = Kind.LINK;
    } else if (basic.isDirectory()) {
      kind = Kind.FOLDER;
    } else if (basic.isRegularFile()) {
      kind = Kind.FILE;
    }
    return new Status(
        kind, new Stamp(basic.size(), basic.lastModifiedTime().to(NANOSECONDS), 0, 0));
  }
}
