package repomap.clang;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import repomap.source.Stamp;

/**
 * Tells whether the inputs of a parse are as they were. Units share most of their headers, so one
 * instance serves one pass and looks at each file once. A file that was only touched is unchanged.
 */
public final class Freshness {
  private final Map<UnitInputs.Input, Boolean> unchanged = new HashMap<>();
  private final Map<String, Boolean> exists = new HashMap<>();

  public boolean holds(UnitInputs inputs) {
    for (UnitInputs.Input input : inputs.read()) {
      if (!unchanged.computeIfAbsent(input, Freshness::isUnchanged)) {
        return false;
      }
    }
    for (String path : inputs.absent()) {
      if (exists.computeIfAbsent(path, name -> new File(name).exists())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnchanged(UnitInputs.Input input) {
    try {
      Path file = Path.of(input.path());
      Stamp stamp = Stamp.of(file);
      return stamp != null
          && stamp.size() == input.size()
          && (brief(stamp) == input.stamp() || checksum(file) == input.checksum());
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The times and the inode in one number, never 0. */
  public static long brief(Stamp stamp) {
    long odd = 0x9E3779B97F4A7C15L;
    return ((stamp.modifiedNanos() * odd + stamp.changedNanos()) * odd + stamp.inode()) * 2 + 1;
  }

  /** Of a regular file; 0 if it cannot be read. */
  static long checksum(Path file) {
    try {
      return Files.size(file) > Integer.MAX_VALUE / 2 ? 0 : checksum(Files.readAllBytes(file));
    } catch (IOException e) {
      return 0;
    }
  }

  /** 64 bits that change with the bytes. */
  public static long checksum(byte[] bytes) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes);
    low.update(bytes);
    return high.getValue() << 32 | low.getValue();
  }
}
