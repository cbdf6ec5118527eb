package repomap.resolve;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.model.ImportTarget;

/** The repository as the resolver sees it. Mapped files are numbered in path order. */
public interface Project {
  /** -1 for a path that is not mapped. */
  int id(String path);

  String path(int id);

  Unit unit(int id);

  /** Where each of a file's imports leads, by {@link repomap.model.Import#key}. */
  Map<String, ImportTarget> importTargets(int id);

  /** The mapped files that a file imports. */
  int[] imports(int id);

  /** Whether any other file imports this one. */
  boolean isImported(int id);

  /** The files, in order, whose {@link Surface#globalKeys} hold this key. */
  int[] declaring(int globalKey);

  @Nullable Unit prelude(Language language);

  ModuleRule modules(Language language);

  /** The file's table, made once; null where none is kept, so that all is searched. */
  default @Nullable Barrel barrel(int id) {
    return null;
  }
}
