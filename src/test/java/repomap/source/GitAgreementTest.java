package repomap.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random trees and rules, with real git as the judge. */
@DisabledOnOs(OS.WINDOWS)
class GitAgreementTest {
  private static final List<String> FOLDERS = List.of("a", "b", "ab", "a.d", "Src", "x y", "[a]");
  private static final List<String> FILES =
      List.of("a.c", "b.c", "AB.o", "a-b", "c", "#n", "!n", "t ", "1.o", "a.c.o", "s*r");
  private static final List<String> PARTS =
      List.of(
          "a",
          "b",
          "ab",
          "a.d",
          "src",
          "Src",
          "x y",
          "c",
          "a.c",
          "*",
          "*",
          "**",
          "**",
          "*.c",
          "*.o",
          "a*",
          "*b*",
          "?",
          "??",
          "?.?",
          "[ab]",
          "[!a]*",
          "[a-c].c",
          "[^1].o",
          "[[:digit:]]*",
          "[[:upper:]]*",
          "[]a]",
          "[a",
          "\\[a]",
          "\\#n",
          "#n",
          "\\!n",
          "t\\ ",
          "c  ",
          "s\\*r",
          "***",
          "**.o",
          "a[-.]?",
          "a\\",
          "*.*.*",
          "[[:nope:]]");

  @TempDir Path temporary;

  @ParameterizedTest
  @CsvSource({
    "1, sha1, --index-version=2, false",
    "2, sha1, --index-version=4, false",
    "3, sha256, --index-version=4, false",
    "4, sha1, --split-index, false",
    "5, sha256, --split-index, true",
    "6, sha1, --index-version=3, true"
  })
  void listsWhatGitLists(long seed, String hash, String format, boolean ignoreCase)
      throws Exception {
    Random random = new Random(seed);
    Sandbox box = new Sandbox(temporary);
    box.git("init -q --object-format=" + hash);
    box.git("config core.ignoreCase " + ignoreCase);
    box.git("config splitIndex.maxPercentChange 100");
    List<String> paths = new ArrayList<>();
    for (int i = 0; i < 700; i++) {
      paths.add(folder(random, 3) + pick(random, FILES));
      box.write(paths.get(i));
    }
    onSome(box, random, paths, 200, "add", "-f");
    box.git("update-index " + format);
    onSome(box, random, paths, 100, "rm", "-qf", "--cached", "--ignore-unmatch");
    box.git("rm -rqf --cached --ignore-unmatch a b");
    onSome(box, random, paths, 20, "add", "-f");
    onSome(box, random, paths, 5, "add", "-fN");

    for (int round = 0; round < 20; round++) {
      List<Path> written = new ArrayList<>();
      written.add(box.write(".gitignore", rules(random, 4)));
      written.add(box.write(".git/info/exclude", rules(random, 1)));
      written.add(box.write("../home/.config/git/ignore", rules(random, 1)));
      for (int i = 0; i < 5; i++) {
        written.add(box.write(folder(random, 2) + ".gitignore", rules(random, 3)));
      }
      List<String> expected = box.filesByGit();
      assertThat(box.files()).as("round %d", round).isEqualTo(expected);
      for (String path : paths.subList(round * 5, round * 5 + 5)) {
        assertThat(FileWalker.wouldList(box.root, List.of(), box.environment, path, false))
            .as(path)
            .isEqualTo(expected.contains(path));
      }
      for (Path file : written) {
        Files.deleteIfExists(file);
      }
    }
    assertThat(box.warnings).isEmpty();
  }

  private static void onSome(
      Sandbox box, Random random, List<String> paths, int count, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "--literal-pathspecs"));
    command.addAll(List.of(arguments));
    for (int i = 0; i < count; i++) {
      command.add(pick(random, paths));
    }
    box.run(command.toArray(String[]::new));
  }

  private static String folder(Random random, int maxDepth) {
    StringBuilder folder = new StringBuilder();
    for (int depth = random.nextInt(maxDepth + 1); depth > 0; depth--) {
      folder.append(pick(random, FOLDERS)).append('/');
    }
    return folder.toString();
  }

  private static String[] rules(Random random, int count) {
    String[] rules = new String[count];
    for (int i = 0; i < count; i++) {
      StringBuilder rule = new StringBuilder(random.nextInt(3) == 0 ? "!" : "");
      rule.append(random.nextInt(5) == 0 ? "/" : "").append(pick(random, PARTS));
      while (random.nextInt(5) < 2) {
        rule.append('/').append(pick(random, PARTS));
      }
      rules[i] = rule.append(random.nextInt(5) == 0 ? "/" : "").toString();
    }
    return rules;
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
