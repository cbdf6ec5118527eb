package repomap.cli.cpp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The everyday compiler flags, as a compiler spells them. */
final class FlagOptions {
  @Option(
      names = {"-I", "--include-directory"},
      paramLabel = "DIR",
      description = "Look for headers here.")
  private List<Path> includeFolders = new ArrayList<>();

  @Option(
      names = {"-D", "--define"},
      paramLabel = "NAME[=VALUE]",
      description = "Define a macro.")
  private List<String> defines = new ArrayList<>();

  @Option(
      names = {"-U", "--undefine"},
      paramLabel = "NAME",
      description = "Undefine a macro.")
  private List<String> undefines = new ArrayList<>();

  @Option(
      names = {"-std", "--std"},
      paramLabel = "STANDARD",
      description = "The language standard, such as c++20 or c11.")
  private @Nullable String standard;

  List<String> flags(Path workingFolder) {
    List<String> flags = new ArrayList<>();
    includeFolders.forEach(folder -> flags.add("-I" + workingFolder.resolve(folder)));
    defines.forEach(macro -> flags.add("-D" + macro));
    undefines.forEach(macro -> flags.add("-U" + macro));
    if (standard != null) {
      flags.add("-std=" + standard);
    }
    return flags;
  }
}
