package repomap.clang;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.model.RepoPaths;

/**
 * Guesses a unit's flags where no build describes it: the folders of the project in which its
 * includes, and theirs, are found. Each unit gets only its own, so that an edit elsewhere leaves
 * its flags, and with them its cache, alone.
 */
final class InferredFlags {
  private static final Pattern CPP_ONLY =
      Pattern.compile("(?m)^[ \\t]*(namespace\\b|template ?<|class \\w|#include <\\w+>)");

  private final Path root;
  private final IncludeGraph includes;
  private final Set<Path> shadowingFolders = new HashSet<>();
  private final boolean hasCpp;

  /** {@code files} are the project's, relative to the root. */
  InferredFlags(Path root, List<String> files, IncludeGraph includes) {
    this.root = root;
    this.includes = includes;
    this.hasCpp =
        files.stream().anyMatch(file -> file.matches("(?s).*\\.([ch](pp|xx|\\+\\+)|cc|hh)"));
    for (String file : files) {
      if (SourceNames.isStandardHeader(RepoPaths.name(file))) {
        shadowingFolders.add(root.resolve(RepoPaths.parent(file)));
      }
    }
  }

  /** The command for one file of the project. */
  CompileCommand command(String unit) {
    Set<String> flags = new LinkedHashSet<>();
    boolean isC = unit.endsWith(".c") || (unit.endsWith(".h") && !hasCpp && !looksLikeCpp(unit));
    flags.add(isC ? "-std=gnu17" : "-std=gnu++20");
    for (IncludeGraph.Found found : includes.reached(unit)) {
      if (found.folder() != null) {
        Path folder = root.resolve(found.folder());
        // A folder with a time.h of its own must not hide the library's from <ctime>.
        flags.add((shadowingFolders.contains(folder) ? "-iquote" : "-I") + folder);
      }
    }
    return CompileCommand.of(root.resolve(unit), root, List.copyOf(flags));
  }

  /** A C++ library may have nothing but {@code .h} files. */
  private boolean looksLikeCpp(String header) {
    return CPP_ONLY.matcher(IncludeGraph.text(root.resolve(header))).find();
  }
}
