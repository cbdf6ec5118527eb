package repomap.prompt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.source.AcDc;
import repomap.store.StateFile;

/**
 * Where a request's {@link Memory} is kept: a file for each count, detail, budget and mode. It is
 * replaced whole, so of two runs at once the later wins, and either leaves a sound placement.
 */
final class MemoryFile {
  private static final String FOLDER = "repomap/placements";
  private static final String FORMAT = "placement 1";

  /** A caller that varies its budget would otherwise fill the disk. */
  private static final int MOST_FILES = 64;

  private final AcDc folder;
  private final StateFile file;
  private final boolean frozen;

  MemoryFile(Index index, MapRequest request) {
    folder = AcDc.of(index.root());
    frozen = request.split() instanceof Split.Tiers tiers && tiers.frozen();
    String name = name(request, frozen);
    file = new StateFile(folder, FOLDER + "/" + name, FORMAT + " " + name);
  }

  private static String name(MapRequest request, boolean frozen) {
    StringJoiner name = new StringJoiner("-");
    if (request.split() instanceof Split.Tiers tiers) {
      name.add((frozen ? "frozen" : "exact") + tiers.chunks())
          .add("min" + tiers.cache().minTokens());
    } else if (request.split() instanceof Split.ByTokens byTokens) {
      name.add("upto" + byTokens.tokens()).add(request.encoding().toString());
    }
    name.add(request.detail().lines() && !frozen ? "lines" : "nolines");
    name.add(request.detail().refs().name().toLowerCase(Locale.ROOT));
    if (request.hasBudget()) {
      name.add("max" + request.maxTokens()).add(request.encoding().toString());
    }
    return name.toString();
  }

  Memory read() {
    return Objects.requireNonNullElse(file.readFromAnywhere(Memory::read), Memory.NONE);
  }

  void write(Memory memory, Reporter reporter) {
    try {
      file.write(out -> memory.write(out, frozen));
      forgetOldest();
    } catch (IOException | UncheckedIOException e) {
      reporter.warn("cannot remember the chunks in " + folder.path(FOLDER) + ": " + e.getMessage());
    }
  }

  private void forgetOldest() throws IOException {
    Map<Path, Long> written = new HashMap<>();
    try (Stream<Path> files = Files.list(folder.path(FOLDER))) {
      files.forEach(path -> written.put(path, path.toFile().lastModified()));
    }
    written.entrySet().stream()
        .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
        .skip(MOST_FILES)
        .forEach(old -> old.getKey().toFile().delete());
  }
}
