package repomap.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

class WordIndexTest {
  private static final String WORDS = ".ac-dc/repomap/words";
  private static final List<String> VOCABULARY =
      List.of("apple", "pearTree", "plum_jam", "fig", "Quince", "date");

  @TempDir Path root;

  private static String ask(Sandbox box) {
    return box.output("rank", "--explain", "--query", "apple pear jam Quince fig date");
  }

  private static String source(Random random) {
    StringBuilder text = new StringBuilder();
    for (int line = random.nextInt(5); line >= 0; line--) {
      text.append("def ")
          .append(VOCABULARY.get(random.nextInt(VOCABULARY.size())))
          .append("(): pass\n");
    }
    return text.toString();
  }

  @Test
  void onlyAQueryMakesIt() {
    Sandbox box = new Sandbox(root).write("a.py", "apple = 1\n");
    box.output();
    box.output("rank", "--focus", "a.py");
    assertThat(root.resolve(WORDS)).doesNotExist();
    ask(box);
    assertThat(root.resolve(WORDS)).exists();
  }

  @Test
  void anEditAppendsOneRecordAndARenameNone() throws IOException {
    Sandbox box = new Sandbox(root).write("a.py", "apple = 1\n").write("b.py", "fig = 1\n");
    ask(box);
    byte[] before = Files.readAllBytes(root.resolve(WORDS));
    ask(box.delete("b.py").write("c.py", "fig = 1\n"));
    assertThat(root.resolve(WORDS)).hasBinaryContent(before);
    assertThat(box.write("c.py", "fog = 1\n").output("rank", "--query", "fog")).startsWith("c.py");
    assertThat(Files.readAllBytes(root.resolve(WORDS)))
        .startsWith(before)
        .hasSizeLessThan(before.length + 60);
  }

  @Test
  void editsAndDamageNeverChangeTheAnswer() throws IOException {
    Random random = new Random(7);
    Sandbox box = new Sandbox(root).write("m0.py", source(random));
    for (int step = 0; step < 40; step++) {
      box.write("m" + random.nextInt(6) + ".py", source(random));
      String warm = ask(box);
      byte[] bytes = Files.readAllBytes(root.resolve(WORDS));
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      box.write(WORDS, step % 2 == 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
      assertThat(ask(box)).isEqualTo(warm);
      assertThat(ask(box.delete(WORDS))).isEqualTo(warm);
    }
  }

  @Test
  void deadRecordsAreDropped() throws IOException {
    Sandbox box = new Sandbox(root).write("kept.py", "apple = 1\n");
    for (int version = 0; version < 8; version++) {
      String prefix = "# word" + version + "x";
      box.write(
          "large.py",
          IntStream.range(0, 20_000)
              .mapToObj(n -> prefix + n + "\n")
              .collect(Collectors.joining()));
      assertThat(ask(box)).startsWith("kept.py");
      assertThat(Files.size(root.resolve(WORDS))).isLessThan(500_000);
    }
  }

  @Test
  void aLinkInItsPlaceIsNotWrittenThrough() throws IOException {
    Sandbox box = new Sandbox(root).write("a.py", "apple = 1\n").write("notes.txt", "mine");
    box.output();
    Files.createSymbolicLink(root.resolve(WORDS), root.resolve("notes.txt"));
    assertThat(ask(box)).contains("apple");
    assertThat(root.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void aQueryIsAnsweredWhereNothingCanBeSaved() {
    Sandbox box =
        new Sandbox(root)
            .write("a.py", "x = 1\n")
            .write("b.py", "apple = 1\n")
            .write(".ac-dc", "a file");
    Sandbox.Run run = box.run("rank", "--query", "apple");
    assertThat(run.out()).isEqualTo("b.py\na.py\n");
    assertThat(run.err()).contains("cannot save the word index");
  }
}
