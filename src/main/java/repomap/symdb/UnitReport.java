package repomap.symdb;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.clang.CompileErrors;
import repomap.clang.InputFile;
import repomap.clang.UnitInputs;
import repomap.symdb.preprocessor.Preprocessed;

/**
 * All that a worker learns of one unit for the database.
 *
 * @param files every file read, the main file first
 * @param includes for each file, what its directives found, even if a guard then kept it out
 */
record UnitReport(
    UnitInputs inputs,
    CompileErrors errors,
    List<InputFile> files,
    Map<InputFile, Set<InputFile>> includes,
    List<UserFile> userFiles,
    List<VirtualMethod> methods)
    implements Serializable {

  /** A file that is no system header. */
  record UserFile(InputFile file, byte[] text, Preprocessed preprocessed, Counts counts)
      implements Serializable {}

  /** How much of each thing a file defines in the code that was not skipped. */
  record Counts(int functions, int variables, int branches, int macros) implements Serializable {
    static final Counts NONE = new Counts(0, 0, 0, 0);

    Counts plus(Counts other) {
      return new Counts(
          functions + other.functions,
          variables + other.variables,
          branches + other.branches,
          macros + other.macros);
    }
  }

  /**
   * A virtual method, as declared in its class.
   *
   * @param key the same for this method in every unit
   * @param baseKeys those of the methods that it overrides directly
   */
  record VirtualMethod(
      String key,
      List<String> baseKeys,
      String className,
      String name,
      String signature,
      boolean isPure,
      InputFile file,
      int line)
      implements Serializable {}
}
