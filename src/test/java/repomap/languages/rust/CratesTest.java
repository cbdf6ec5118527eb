package repomap.languages.rust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

class CratesTest {
  @TempDir Path folder;

  @Test
  void followsAnEditOfTheManifestAndWarnsOfABrokenOne() {
    Sandbox project =
        new Sandbox(folder)
            .project(
                """
        === src/main.rs ===
        fn main() { kit::run(); }
        === kit/Cargo.toml ===
        package.name = "kit"
        === kit/src/lib.rs ===
        pub fn run() {}
        """);
    assertThat(project.write("Cargo.toml", "[dependencies\n").run().err())
        .contains("Cargo.toml: line 1 is not valid TOML");
    assertThat(project.write("Cargo.toml", "[dependencies]\r\nkit = '1'\r\n").references())
        .isEmpty();
    project.write("Cargo.toml", "dependencies.kit = '1'\npatch.crates-io.kit.path = 'kit'\n");
    assertThat(project.references()).contains("src/main.rs:1 run -> kit/src/lib.rs:1");
  }

  @Test
  void aTestFileIsItsOwnCrateUnlessDiscoveryIsOff() {
    Sandbox project =
        new Sandbox(folder)
            .project(
                """
        === tests/all.rs ===
        fn shared() {}
        === tests/part.rs ===
        fn check() { crate::shared(); }
        """);
    assertThat(project.write("Cargo.toml", "[[test]]\nname = 'all'\n").references()).isEmpty();
    project.write("Cargo.toml", "package.autotests = false\n[[test]]\nname = 'all'\n");
    assertThat(project.references()).contains("tests/part.rs:1 shared -> tests/all.rs:1");
  }
}
