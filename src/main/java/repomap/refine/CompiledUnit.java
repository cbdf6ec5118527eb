package repomap.refine;

import java.util.Map;
import repomap.clang.CompileErrors;
import repomap.clang.UnitInputs;

/**
 * What is remembered of one parse.
 *
 * @param name its main file relative to the root, with a number if that is compiled in several ways
 * @param command a hash of how it was parsed
 * @param verdicts for each file under the root that it read, the key in the {@link VerdictStore}
 * @param failure why it gave nothing; empty if it was parsed
 * @param osyBytes the size of its {@code .osy} file; 0 if there is none
 */
record CompiledUnit(
    String name,
    long command,
    UnitInputs inputs,
    Map<String, Long> verdicts,
    String failure,
    CompileErrors errors,
    long osyBytes) {
  boolean hasFailed() {
    return !failure.isEmpty();
  }
}
