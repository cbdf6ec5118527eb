package repomap.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import repomap.model.Texts;

/**
 * The dependency and build folders that are left out where no git repository says what belongs. A
 * name like {@code target} is also a name for source folders, so it counts only at a project's top.
 */
final class BuildFolders {
  private static final Set<String> ANYWHERE =
      Texts.words(
          "node_modules bower_components jspm_packages __pycache__ __pypackages__ site-packages"
              + " .venv .tox .nox .eggs .mypy_cache .pytest_cache .ruff_cache .ipynb_checkpoints"
              + " .gradle .next .nuxt .svelte-kit .turbo .parcel-cache .yarn .pnpm-store .cache"
              + " .terraform .build .hg .svn .bzr .jj CMakeFiles DerivedData");

  private static final Set<String> AT_PROJECT_TOP =
      Texts.words("build _build dist target out obj vendor venv Pods htmlcov");

  private static final Set<String> MANIFESTS =
      Texts.words(
          "package.json pyproject.toml setup.py pom.xml build.gradle build.gradle.kts Cargo.toml"
              + " go.mod composer.json Gemfile Podfile CMakeLists.txt meson.build");

  /** Files that tools leave at the top of a folder which they made. */
  private static final Set<String> TOOL_MARKS =
      Texts.words("pyvenv.cfg CACHEDIR.TAG conda-meta project.assets.json CMakeCache.txt");

  private BuildFolders() {}

  static boolean isProjectTop(Set<String> names) {
    return !Collections.disjoint(names, MANIFESTS);
  }

  static boolean isNamedSo(Path parent, String name, boolean atProjectTop, WalkLog log) {
    if (atProjectTop && AT_PROJECT_TOP.contains(name)) {
      Path packageMark = parent.resolve(name).resolve("__init__.py");
      log.consulting(packageMark);
      return !Files.exists(packageMark);
    }
    return ANYWHERE.contains(name) || name.endsWith(".egg-info");
  }

  /** Whether an entry of this name says something about its folder. */
  static boolean isSign(String name) {
    return MANIFESTS.contains(name) || TOOL_MARKS.contains(name);
  }

  /** Whether a folder with these entries was made by a tool, whatever it is called. */
  static boolean isMarkedSo(Set<String> names) {
    return !Collections.disjoint(names, TOOL_MARKS) && !isProjectTop(names);
  }
}
