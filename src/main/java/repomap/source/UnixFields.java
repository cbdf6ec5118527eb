package repomap.source;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * The quick way to a file's status. The JDK's public way to the status-change time parses a string
 * and fills a map for each file; this reads the fields behind it, which our jar's manifest opens.
 */
final class UnixFields {
  private final Class<?> type = Class.forName("sun.nio.fs.UnixFileAttributes");
  private final Field mode = field("st_mode");
  private final Field changedSeconds = field("st_ctime_sec");
  private final Field changedNanos = field("st_ctime_nsec");
  private final Field inode = field("st_ino");

  private UnixFields() throws ReflectiveOperationException {}

  /** Null where the fields are closed to us, as in a program that embeds repomap, or renamed. */
  static @Nullable UnixFields tryOpen() {
    if (!Object.class.getModule().isOpen("sun.nio.fs", UnixFields.class.getModule())) {
      return null;
    }
    try {
      return new UnixFields();
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** Null if the path belongs to some other file system provider. */
  @Nullable Status read(Path path, LinkOption[] options) throws IOException {
    PosixFileAttributes posix = Files.readAttributes(path, PosixFileAttributes.class, options);
    try {
      return new Status(
          Status.Kind.ofMode(mode.getInt(posix)),
          new Stamp(
              posix.size(),
              posix.lastModifiedTime().to(NANOSECONDS),
              changedSeconds.getLong(posix) * 1_000_000_000L + changedNanos.getLong(posix),
              inode.getLong(posix)));
    } catch (IllegalAccessException | IllegalArgumentException e) {
      return null;
    }
  }

  private Field field(String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
