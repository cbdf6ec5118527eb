package repomap.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import repomap.model.UnmappableException;

@DisabledOnOs(OS.WINDOWS)
class SourceReaderTest {
  private static final long SECOND = 1_000_000_000L;

  @TempDir Path temporary;

  @Test
  void readsOnlyRegularFilesInsideTheRootAndTheLimit() throws Exception {
    Sandbox box = new Sandbox(temporary);
    box.write("fits", "abc");
    box.write("large", "abcd");
    box.touch("../home/secret");
    box.run("sh", "-c", "mkfifo pipe; ln -s ~ out");
    assertThat(SourceReader.read(box.root, "fits", 4)).asString().isEqualTo("abc\n");
    Map.of(
            "large", "5 bytes, above the size limit of 4",
            "pipe", "not a regular file",
            "gone", "no such file",
            "out/secret", "outside the root",
            "../home/secret", "outside the root")
        .forEach(
            (path, cause) ->
                assertThatThrownBy(() -> SourceReader.read(box.root, path, 4))
                    .isInstanceOf(UnmappableException.class)
                    .hasMessage(cause));
  }

  @Test
  void readsFileThatShrankOrGrew() throws Exception {
    byte[] bytes = {1, 2, 3, 4, 5};
    assertThat(SourceReader.readAll(new ByteArrayInputStream(bytes), 8, 9)).isEqualTo(bytes);
    assertThat(SourceReader.readAll(new ByteArrayInputStream(bytes), 2, 5)).isEqualTo(bytes);
    assertThatThrownBy(() -> SourceReader.readAll(new ByteArrayInputStream(bytes), 2, 4))
        .isInstanceOf(UnmappableException.class);
  }

  @Test
  void settledStampChangesWithAnEditThatKeepsSizeAndTime() throws Exception {
    Path file = temporary.resolve("a.py");
    Files.setLastModifiedTime(Files.writeString(file, "before"), FileTime.fromMillis(0));
    Stamp before = Stamp.of(file);
    while (!before.isSettled(Instant.now().toEpochMilli() * 1_000_000)) {
      Thread.sleep(20);
    }
    assertThat(Stamp.of(file)).isEqualTo(before);
    Files.setLastModifiedTime(Files.writeString(file, "behind"), FileTime.fromMillis(0));
    assertThat(Stamp.of(file)).isNotEqualTo(before);
    assertThat(Stamp.of(temporary)).isNull();
  }

  @Test
  void quickAndPublicWayGiveTheSameStatus() throws Exception {
    UnixFields fields = UnixFields.tryOpen();
    assumeTrue(fields != null, "needs --add-opens, which the build passes");
    Path file = Files.writeString(temporary.resolve("a.py"), "text");
    Files.setLastModifiedTime(file, FileTime.fromMillis(1234));
    Path link = Files.createSymbolicLink(temporary.resolve("link"), file);
    LinkOption[] options = {LinkOption.NOFOLLOW_LINKS};
    for (Path path : new Path[] {file, link, temporary}) {
      assertThat(fields.read(path, options)).isEqualTo(Status.unixView(path, options));
    }
  }

  @Test
  void stampSettlesAfterOneTickOfItsClock() {
    Stamp fine = new Stamp(1, 0, 10 * SECOND + 1, 1);
    assertThat(fine.isSettled(10 * SECOND + SECOND / 100)).isFalse();
    assertThat(fine.isSettled(10 * SECOND + SECOND / 10)).isTrue();
    Stamp coarse = new Stamp(1, 0, 10 * SECOND, 1);
    assertThat(coarse.isSettled(11 * SECOND)).isFalse();
    assertThat(coarse.isSettled(13 * SECOND)).isTrue();
    assertThat(new Stamp(1, 0, 0, 0).isSettled(99 * SECOND)).isFalse();
  }
}
