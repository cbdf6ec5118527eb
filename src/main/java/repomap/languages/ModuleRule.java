package repomap.languages;

import org.jspecify.annotations.Nullable;
import repomap.model.Import;
import repomap.model.ImportTarget;

/** Maps a language's imports to the files of one repository. */
public interface ModuleRule {
  /** Where this import of this file leads. Only {@link Import#key} may decide it. */
  ImportTarget resolve(String path, Import imported);

  /**
   * The submodule that is a member of a module without the module's saying so, or null. The answer
   * may change only when a file or folder called {@code name}, extensions aside, comes or goes.
   */
  default ImportTarget.@Nullable Inside submodule(ImportTarget.Inside module, String name) {
    return null;
  }
}
