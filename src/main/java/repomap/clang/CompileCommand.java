package repomap.clang;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How one unit is parsed. It holds no compiler, because none is ever run.
 *
 * @param file the absolute path of the unit's main file
 * @param directory what relative paths among the flags start from
 * @param flags given to libclang as they stand, so untrusted ones must come from {@link SafeFlags}
 */
public record CompileCommand(String file, String directory, List<String> flags)
    implements Serializable {
  public CompileCommand {
    flags = List.copyOf(flags);
  }

  /** A command for a file that no build describes: a {@code .c} file is C, any other is C++. */
  public static CompileCommand of(Path file, Path directory, List<String> flags) {
    List<String> all = new ArrayList<>();
    boolean standardOfC = flags.stream().anyMatch(flag -> flag.matches("--?std=[^+]*"));
    boolean standardOfCpp = flags.stream().anyMatch(flag -> flag.matches("--?std=.*\\+\\+.*"));
    boolean isC = standardOfC || (!standardOfCpp && file.toString().endsWith(".c"));
    all.add("-x" + (isC ? "c" : "c++") + (SourceNames.isHeader(file.toString()) ? "-header" : ""));
    all.addAll(flags);
    return new CompileCommand(RealPaths.of(file).toString(), directory.toString(), all);
  }

  /**
   * This command with more flags, which win over its own. A standard of the other language is left
   * out.
   */
  public CompileCommand with(List<String> more) {
    List<String> all = new ArrayList<>(flags);
    for (String flag : more) {
      if (!flag.startsWith("-std=") || flag.contains("++") == isCpp()) {
        all.add(flag);
      }
    }
    return new CompileCommand(file, directory, all);
  }

  public boolean isCpp() {
    boolean cpp = !file.endsWith(".c");
    for (String flag : flags) {
      cpp = flag.startsWith("-x") ? flag.contains("++") : cpp;
    }
    return cpp;
  }
}
