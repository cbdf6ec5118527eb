package repomap.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarEntry;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;

/**
 * Finds the native libraries inside our jars. Each is unpacked once, into the user's cache folder
 * under its checksum; where that cannot be written, into the temp folder for this run.
 */
final class NativeLibraries {
  private static final String SYSTEM = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
  private static final String PROCESSOR =
      System.getProperty("os.arch", "").replace("amd64", "x86_64");

  private NativeLibraries() {}

  /** The name that {@code scripts/build-shim} gives it. */
  static String shimResource() {
    return "lib/shim-" + (SYSTEM.startsWith("mac") ? "darwin" : SYSTEM) + "-" + PROCESSOR;
  }

  /** One of tree-sitter-ng's libraries, such as {@code tree-sitter-python}. */
  static Path require(String library) {
    String file =
        SYSTEM.startsWith("windows")
            ? "windows-" + library + ".dll"
            : SYSTEM.startsWith("mac")
                ? "macos-" + library + ".dylib"
                : "linux-gnu-" + library + ".so";
    Path found = find("lib/" + PROCESSOR + "-" + file);
    if (found == null) {
      throw new InputException(library + " is not built for " + SYSTEM + " on " + PROCESSOR);
    }
    return found;
  }

  /** Null where the class path has no such resource. */
  static @Nullable Path find(String resource) {
    URL url = NativeLibraries.class.getResource("/" + resource);
    if (url == null) {
      return null;
    }
    try {
      if (!(url.openConnection() instanceof JarURLConnection jar)) {
        return Path.of(url.toURI());
      }
      JarEntry entry = jar.getJarEntry();
      String folder = Long.toHexString(entry.getCrc()) + "-" + entry.getSize();
      try {
        return unpack(url, entry, cacheFolder().resolve(folder).resolve(resource));
      } catch (IOException | InvalidPathException unwritable) {
        return unpackForThisRun(url, entry, resource);
      }
    } catch (IOException | URISyntaxException e) {
      throw new InputException(
          "cannot unpack the parser: neither the cache folder nor the temp folder can be written"
              + " (set XDG_CACHE_HOME to one that can): "
              + e.getMessage(),
          e);
    }
  }

  /**
   * Java itself takes no notice of TMPDIR. A container with a read-only root still has /dev/shm.
   */
  private static Path unpackForThisRun(URL url, JarEntry entry, String resource)
      throws IOException {
    String standard = System.getProperty("java.io.tmpdir");
    IOException first = null;
    for (String folder :
        List.of(
            System.getenv().getOrDefault("TMPDIR", standard), standard, "/var/tmp", "/dev/shm")) {
      try {
        Path scratch =
            Files.createTempDirectory(
                Path.of(folder).isAbsolute() ? Path.of(folder) : Path.of(standard), "repomap");
        Path file = scratch.resolve(resource);
        for (Path made : List.of(scratch, scratch.resolve("lib"), file)) {
          made.toFile().deleteOnExit();
        }
        return unpack(url, entry, file);
      } catch (IOException e) {
        first = first == null ? e : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  private static Path cacheFolder() throws IOException {
    String given = System.getenv(SYSTEM.startsWith("windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home", ""));
    Path cache = given == null || given.isEmpty() ? Path.of(home, ".cache") : Path.of(given);
    if (!cache.isAbsolute()) {
      throw new IOException("no cache folder");
    }
    return cache.resolve("repomap").resolve("native");
  }

  private static Path unpack(URL url, JarEntry entry, Path file) throws IOException {
    if (file.toFile().length() == entry.getSize()) {
      return file;
    }
    Path folder = Files.createDirectories(file.resolve("..").normalize());
    Path partial = Files.createTempFile(folder, "partial", "");
    try (InputStream in = url.openStream()) {
      Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
      return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
