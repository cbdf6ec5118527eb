package repomap.api;

import java.nio.file.Path;
import java.util.List;
import repomap.ccindex.CcIndex;
import repomap.ccindex.IndexJob;
import repomap.clang.CompileCommand;
import repomap.clang.RealPaths;
import repomap.clang.WorkerLimits;
import repomap.clang.WorkerPool;
import repomap.index.ClangSettings;

/** What {@code repomap ccindex} prints, as the records of {@link repomap.ccindex}. */
public final class CppIndex {
  private CppIndex() {}

  /**
   * Parses one C or C++ file in a worker process. Compile errors are part of the result.
   *
   * @param flags for the compiler, such as {@code -Iinclude} or {@code -std=c++20}
   * @throws RepomapException if the file cannot be read, or libclang fails or cannot be used
   */
  public static CcIndex of(Path file, List<String> flags) {
    ClangSettings defaults = ClangSettings.DEFAULT;
    return RepomapException.translating(
        () -> {
          try (WorkerPool pool =
              new WorkerPool(WorkerLimits.of(defaults.seconds(), defaults.megabytes()))) {
            return pool.run(
                    new IndexJob(
                        CompileCommand.of(file, RealPaths.of(Path.of("")), flags), file.toString()))
                .orThrow(file.toString())
                .index();
          }
        });
  }
}
