package repomap.clang;

import java.io.Serializable;

/**
 * A file that a unit read.
 *
 * @param path its real, absolute path
 * @param spelling the name by which Clang opened it, which is what {@code __FILE__} gives
 * @param system whether it was found as a system header
 */
public record InputFile(String path, String spelling, boolean system) implements Serializable {
  /** Stands for the compiler's predefined text and the command line. */
  public static final InputFile BUILT_IN = new InputFile("", "", true);

  public boolean isBuiltIn() {
    return path.isEmpty();
  }
}
