package repomap.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Where a root's watcher is found: a folder named by a hash of the root, inside one that is closed
 * to other users. Nothing in the repository has a say, and the root's path may be of any length.
 */
public record Address(Path folder) {
  /** The addresses that a root's watcher may have, in the order in which it tries them. */
  public static List<Address> of(Path root) {
    long hash = 0xcbf29ce484222325L;
    for (byte b : root.toString().getBytes(UTF_8)) {
      hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
    }
    String name = Long.toHexString(hash);
    String temporary = File.separatorChar == '/' ? "/tmp" : System.getProperty("java.io.tmpdir");
    String user = System.getProperty("user.name", "");
    String home = System.getenv("HOME");
    List<Address> addresses = new ArrayList<>();
    addresses.add(new Address(Path.of(temporary, "repomap-" + user, name)));
    if (home != null && home.startsWith("/")) {
      addresses.add(new Address(Path.of(home, ".cache/repomap/watch", name)));
    }
    return addresses;
  }

  public Path socket() {
    return folder.resolve("socket");
  }

  /** Makes the folder, or throws if it cannot be had for this user alone. */
  void create() throws IOException {
    Path outer = folder.resolveSibling("");
    if (isPosix()) {
      Files.createDirectories(outer, PosixFilePermissions.asFileAttribute(ownerOnly()));
    }
    if (!isPrivate()) {
      throw new IOException(outer + " is not a folder that only you can open");
    }
    Files.createDirectories(folder);
  }

  /**
   * Whether only this user can have put something here. Windows has a temporary folder for each
   * user.
   */
  boolean isPrivate() throws IOException {
    if (!isPosix()) {
      return true;
    }
    PosixFileAttributes outer =
        Files.readAttributes(
            folder.resolveSibling(""), PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    return outer.isDirectory()
        && outer.permissions().equals(ownerOnly())
        && outer.owner().equals(user());
  }

  boolean isPosix() {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static Set<PosixFilePermission> ownerOnly() {
    return PosixFilePermissions.fromString("rwx------");
  }

  /** In a container, a user often has a number and no name. */
  private UserPrincipal user() throws IOException {
    Path process = Path.of("/proc/self");
    return Files.exists(process)
        ? Files.getOwner(process)
        : folder
            .getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByName(System.getProperty("user.name"));
  }
}
