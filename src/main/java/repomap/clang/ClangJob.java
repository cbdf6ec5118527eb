package repomap.clang;

import java.io.Serializable;

/**
 * What to learn from one unit. The job travels to a worker process, runs there beside libclang, and
 * only its result comes back.
 */
public interface ClangJob<R extends Serializable> extends Serializable {
  /** The unit to parse. */
  CompileCommand command();

  /** Runs in the worker. The result must hold no {@link Cursor} or {@link Type}. */
  R run(TranslationUnit unit);
}
