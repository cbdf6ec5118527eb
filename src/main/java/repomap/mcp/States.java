package repomap.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.model.NotFoundException;
import repomap.model.Texts;
import repomap.render.SignatureHash;
import repomap.source.AcDc;
import repomap.source.Failures;

/** Keeps the latest states in {@code .ac-dc/}, so that one outlives the server that named it. */
final class States {
  private static final int KEPT = 16;
  private static final String FOLDER = "repomap/states";
  private static final Pattern ID = Pattern.compile("[0-9a-f]{" + SignatureHash.DIGITS + "}");

  private final AcDc folder;

  /** Those that could not be saved, oldest first. */
  private final Deque<State> unsaved = new ArrayDeque<>();

  States(Path root) {
    this.folder = AcDc.of(root);
  }

  State find(String id) {
    byte[] saved = ID.matcher(id).matches() ? folder.read(FOLDER + "/" + id) : null;
    return Stream.concat(
            Stream.ofNullable(saved).map(bytes -> new State(new String(bytes, UTF_8))),
            unsaved.stream())
        .filter(state -> state.text().startsWith(State.HEADER) && state.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new NotFoundException(
                    Texts.oneLine(id)
                        + ": no such state; only the last "
                        + KEPT
                        + " are kept. Call without since to get the current one."));
  }

  State remember(Index index, Reporter reporter) {
    State state = State.of(index);
    try {
      folder.replace(FOLDER + "/" + state.id(), out -> out.write(state.text().getBytes(UTF_8)));
      forgetOldest(state.id());
    } catch (IOException e) {
      reporter.warn("cannot save a state in " + folder.path(FOLDER) + ": " + Failures.cause(e));
      unsaved.remove(state);
      unsaved.add(state);
      if (unsaved.size() > KEPT) {
        unsaved.remove();
      }
    }
    return state;
  }

  private void forgetOldest(String newest) throws IOException {
    Map<Path, Long> times = new HashMap<>();
    try (Stream<Path> files = Files.list(folder.path(FOLDER))) {
      files
          .filter(
              file -> ID.matcher(file.getFileName().toString()).matches() && !file.endsWith(newest))
          .forEach(file -> times.put(file, -file.toFile().lastModified()));
    }
    for (Map.Entry<Path, Long> old :
        times.entrySet().stream().sorted(Map.Entry.comparingByValue()).skip(KEPT - 1).toList()) {
      Files.deleteIfExists(old.getKey());
    }
  }
}
