package repomap.index;

import java.io.File;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** Which repomap this is. */
public final class Build {
  private static final String ID = computeId();

  private Build() {}

  public static String version() {
    String version = Build.class.getPackage().getImplementationVersion();
    return version == null ? "unreleased" : version;
  }

  /** Differs between any two builds, so that none reads another's cache. */
  public static String id() {
    return ID;
  }

  /** Whether the jar or folder of classes at this place is, now, the build that is running. */
  public static boolean isThis(File code) {
    return ID.equals(Long.toHexString(sum(code)));
  }

  /** This build's jar or folder of classes; null if it is nested in another archive. */
  public static @Nullable File code() {
    try {
      return new File(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException | IllegalArgumentException nested) {
      return null;
    }
  }

  private static String computeId() {
    File code = code();
    return code == null ? version() : Long.toHexString(sum(code));
  }

  private static long sum(File file) {
    File[] children = file.listFiles();
    if (children == null) {
      return file.length() * 0x9e3779b97f4a7c15L + file.lastModified();
    }
    long sum = 0;
    for (File child : children) {
      sum += sum(child);
    }
    return sum;
  }
}
