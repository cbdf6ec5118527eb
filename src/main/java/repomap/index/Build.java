package repomap.index;

import java.io.File;
import java.net.URISyntaxException;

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

  private static String computeId() {
    try {
      File code = new File(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Long.toHexString(sum(code));
    } catch (URISyntaxException | IllegalArgumentException nestedInAnotherArchive) {
      return version();
    }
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
