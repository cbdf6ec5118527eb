package repomap.clang;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a {@code compile_commands.json} in the root and in the usual build folders. */
public final class DatabaseSearch {
  private static final String NAME = "compile_commands.json";
  private static final List<String> BUILD_FOLDERS =
      List.of("build", "Build", "_build", "out", "cmake-build");

  private DatabaseSearch() {}

  /** The database that the user names, by its own path or by its folder's. */
  public static Path named(Path given) {
    return Files.isDirectory(given) ? given.resolve(NAME) : given;
  }

  /** The shallowest, and of those the first by name. */
  public static @Nullable Path find(Path root) {
    List<Path> folders = new ArrayList<>(List.of(root));
    for (Path folder : children(root)) {
      String name = folder.getFileName().toString();
      for (String prefix : BUILD_FOLDERS) {
        if (name.startsWith(prefix)) {
          folders.add(folder);
        }
      }
    }
    for (Path build : List.copyOf(folders.subList(1, folders.size()))) {
      folders.addAll(children(build));
    }
    folders.addAll(children(root.resolve("out/build")));
    for (Path folder : folders) {
      if (Files.isRegularFile(folder.resolve(NAME))) {
        return folder.resolve(NAME);
      }
    }
    return null;
  }

  private static List<Path> children(Path folder) {
    String[] names = folder.toFile().list();
    List<Path> children = new ArrayList<>();
    if (names != null) {
      Arrays.sort(names);
      for (String name : names) {
        try {
          children.add(folder.resolve(name));
        } catch (InvalidPathException unnameable) {
          continue; // The walk of the repository reports such names.
        }
      }
    }
    return children;
  }
}
