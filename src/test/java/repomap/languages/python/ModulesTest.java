package repomap.languages.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Position;
import repomap.model.Range;
import repomap.testing.ListedFiles;

class ModulesTest {
  @Test
  void findsPackagesUnderSrcFromAnywhere() {
    Project project = project("src/kit/__init__.py", "src/kit/cut.py", "tests/unit/test_cut.py");
    assertThat(project.find("tests/unit/test_cut.py", "kit.cut")).isEqualTo("src/kit/cut.py");
    assertThat(project.find("src/kit/cut.py", "kit")).isEqualTo("src/kit/__init__.py");
  }

  @Test
  void prefersTheNearestOfLikeNamedPackagesAndGivesUpOnATie() {
    Project project = project("a/app/__init__.py", "a/tests/x.py", "b/app/__init__.py", "run.py");
    assertThat(project.find("a/tests/x.py", "app")).isEqualTo("a/app/__init__.py");
    assertThat(project.find("run.py", "app")).isEqualTo("outside app");
  }

  @Test
  void findsTheOtherProjectsOfARepository() {
    Project project =
        project(
            "libs/a/pyproject.toml", "libs/a/src/single.py", "libs/b/core/__init__.py", "web/x.py");
    assertThat(project.find("web/x.py", "single")).isEqualTo("libs/a/src/single.py");
    assertThat(project.find("web/x.py", "core")).isEqualTo("libs/b/core/__init__.py");
  }

  @Test
  void aNamespacePackageSpansProjects() {
    Project project =
        project("a/setup.py", "a/acme/one/__init__.py", "b/setup.py", "b/src/acme/two.py");
    assertThat(project.find("a/acme/one/__init__.py", "acme.two")).isEqualTo("b/src/acme/two.py");
    Modules modules = new Modules(project.repository());
    var acme = (ImportTarget.Inside) modules.resolve("a/setup.py", imported("acme"));
    assertThat(acme.files()).isEmpty();
    assertThat(modules.submodule(acme, "two").files()).containsExactly("b/src/acme/two.py");
    assertThat(modules.submodule(acme, "three")).isNull();
  }

  @Test
  void theRootMayBeAPackageOrASubpackage() {
    Project project = project("__init__.py", "cut.py", "types.py");
    assertThat(project.find("cut.py", "root")).isEqualTo("__init__.py");
    assertThat(project.find("types.py", "outer.root.cut")).isEqualTo("cut.py");
    assertThat(project.find("cut.py", "types")).isEqualTo("outside types");
  }

  @Test
  void onlyTheRootShadowsTheStandardLibrary() {
    Project project = project("queue.py", "app/logging.py", "app/x.py", "email/notes.py");
    assertThat(project.find("app/x.py", "queue")).isEqualTo("queue.py");
    assertThat(project.find("app/x.py", "logging")).isEqualTo("outside logging");
    assertThat(project.find("app/x.py", "email.utils")).isEqualTo("outside email");
  }

  @Test
  void theStandardLibraryItselfCanBeMapped() {
    Project project = project("Lib/os.py", "Lib/site.py", "Lib/json/__init__.py");
    assertThat(project.find("Lib/json/__init__.py", "os")).isEqualTo("Lib/os.py");
  }

  @Test
  void aSiblingIsVisibleToAScriptButNotInsideAPackage() {
    Project project =
        project("kit/__init__.py", "kit/redis.py", "kit/x.py", "bin/redis.py", "bin/x.py");
    assertThat(project.find("bin/x.py", "redis")).isEqualTo("bin/redis.py");
    assertThat(project.find("kit/x.py", "redis")).isEqualTo("outside redis");
    assertThat(project.find("bin/redis.py", "redis")).isEqualTo("outside redis");
  }

  @Test
  void fixturesAndFoldersWithoutPythonAreNoDependencies() {
    Project project =
        project("tests/data/six/__init__.py", "tests/x.py", "redis/redis.conf", "x.py");
    assertThat(project.find("x.py", "six")).isEqualTo("outside six");
    assertThat(project.find("tests/x.py", "six")).isEqualTo("tests/data/six/__init__.py");
    assertThat(project.find("x.py", "redis")).isEqualTo("outside redis");
  }

  @Test
  void relativeImportsClimbAndMayBeMissing() {
    Project project = project("a/__init__.py", "a/b/x.py", "a/y.py", "a/y.pyi");
    assertThat(project.find("a/b/x.py", "..y")).isEqualTo("a/y.py a/y.pyi");
    assertThat(project.find("a/b/x.py", "..")).isEqualTo("a/__init__.py");
    assertThat(project.find("a/b/x.py", "....y")).isEqualTo("outside ");
    assertThat(project.find("a/y.py", "a._version")).isEqualTo("outside ");
  }

  private static Project project(String... files) {
    return new Project(ListedFiles.of("root", files));
  }

  private static Import imported(String written) {
    String module = written.replaceFirst("^\\.+", "");
    Range range = new Range(new Position(1, 1), new Position(1, 1));
    int level = written.length() - module.length();
    return new Import(module, List.of(), "", level, range, false, List.of());
  }

  private record Project(Repository repository) {
    String find(String importer, String module) {
      ImportTarget target = new Modules(repository).resolve(importer, imported(module));
      return target instanceof ImportTarget.Inside inside
          ? String.join(" ", inside.files())
          : "outside " + ((ImportTarget.Outside) target).name();
    }
  }
}
