package repomap.languages.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Position;
import repomap.model.Range;
import repomap.testing.ListedFiles;

class IncludeRuleTest {

  /** The file found, or else the outside name in angle brackets. */
  private static String resolve(String from, String written, String... files) {
    Range range = new Range(new Position(1, 1), new Position(1, 1));
    String module = written.replaceAll("[<>]", "");
    int level = written.startsWith("<") ? 0 : 1;
    Import include = new Import(module, List.of(), "", level, range, false, List.of());
    ImportTarget target = new IncludeRule(ListedFiles.of("mylib", files)).resolve(from, include);
    return target instanceof ImportTarget.Inside inside
        ? inside.files().get(0)
        : "<" + ((ImportTarget.Outside) target).name() + ">";
  }

  @Test
  void quotesLookBesideTheFileFirstAndAnglesDoNot() {
    String[] files = {"include/util.h", "src/deep/util.h"};
    assertThat(resolve("src/deep/a.c", "util.h", files)).isEqualTo("src/deep/util.h");
    assertThat(resolve("src/a.c", "<util.h>", files)).isEqualTo("include/util.h");
  }

  @Test
  void followsRelativePathsAndBackslashes() {
    assertThat(resolve("a/b/c.c", "../d/e.h", "a/d/e.h")).isEqualTo("a/d/e.h");
    assertThat(resolve("a/c.c", "d\\e.h", "a/d/e.h")).isEqualTo("a/d/e.h");
    assertThat(resolve("a/c.c", "../gone.h", "a/d/e.h")).isEqualTo("<>");
  }

  @Test
  void theNearestProjectWins() {
    String[] files = {"include/linux/list.h", "tools/include/linux/list.h"};
    assertThat(resolve("fs/open.c", "<linux/list.h>", files)).isEqualTo(files[0]);
    assertThat(resolve("tools/perf/a.c", "<linux/list.h>", files)).isEqualTo(files[1]);
  }

  @Test
  void anIncludeFolderBeatsItsOwnSubfolders() {
    String[] files = {"include/linux/fs.h", "include/uapi/linux/fs.h"};
    assertThat(resolve("fs/open.c", "<linux/fs.h>", files)).isEqualTo(files[0]);
    assertThat(resolve("include/uapi/linux/a.h", "<linux/fs.h>", files)).isEqualTo(files[0]);
    assertThat(resolve("include/uapi/linux/a.h", "fs.h", files)).isEqualTo(files[1]);
  }

  @Test
  void aUniqueSuffixIsFoundAnywhereAndATieIsNot() {
    assertThat(resolve("app/a.c", "zip.h", "vendor/zip/zip.h")).isEqualTo("vendor/zip/zip.h");
    assertThat(resolve("app/a.c", "zip.h", "vendor/unzip.h")).isEqualTo("<zip.h>");
    String[] ports = {"arch/arm/include/asm/io.h", "arch/mips/include/asm/io.h"};
    assertThat(resolve("fs/a.c", "<asm/io.h>", ports)).isEqualTo("<asm>");
    assertThat(resolve("arch/arm/mm/a.c", "<asm/io.h>", ports)).isEqualTo(ports[0]);
    assertThat(resolve("a.c", "<io/a.h>", "one/io/a.h", "two/io/a.h")).isEqualTo("<io>");
  }

  @Test
  void commonCodeGetsTheUsualPortAndOtherPortsDoNot() {
    String[] ports = {
      "arch/arm/include/asm/io.h",
      "arch/x86/include/asm/io.h",
      "arch/x86/include/uapi/asm/io.h",
      "include/asm-generic/bug.h"
    };
    assertThat(resolve("fs/a.c", "<asm/io.h>", ports)).isEqualTo(ports[1]);
    assertThat(resolve("arch/xtensa/a.c", "<asm/io.h>", ports)).isEqualTo("<asm>");
    assertThat(resolve("drivers/mips/a.c", "<asm/io.h>", ports)).isEqualTo("<asm>");
    assertThat(resolve("fs/a.c", "<asm/bug.h>", ports)).isEqualTo(ports[3]);
  }

  @Test
  void aSystemHeaderIsNotTakenForANamesake() {
    assertThat(resolve("src/a.c", "<string.h>", "src/string.h")).isEqualTo("<string.h>");
    assertThat(resolve("a.c", "<sys/stat.h>", "win/include/sys/stat.h")).isEqualTo("<sys>");
    assertThat(resolve("a.cc", "<vector>", "scripts/vector")).isEqualTo("<vector>");
    assertThat(resolve("a.c", "<time.h>", "include/mylib/time.h")).isEqualTo("<time.h>");
    assertThat(resolve("libc/a.c", "<stdio.h>", "include/stdio.h")).isEqualTo("include/stdio.h");
  }

  @Test
  void theRootMayBeTheLibrarysFolder() {
    assertThat(resolve("a.c", "<mylib/api.h>", "api.h")).isEqualTo("api.h");
  }

  @Test
  void aWrapperDoesNotIncludeItself() {
    assertThat(resolve("compat/zip.h", "zip.h", "compat/zip.h")).isEqualTo("<zip.h>");
  }
}
