package repomap.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import repomap.index.Index;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Overlay;
import repomap.index.Reporter;
import repomap.model.Position;
import repomap.model.RepoPaths;
import repomap.testing.GoldenCase;
import repomap.testing.Mutations;
import repomap.testing.Sandbox;

/** Seeded edits of the golden projects, held in buffers. */
class UnsavedTextsTest {
  private static final int EDITS = Integer.getInteger("edits", 3);

  @TempDir Path folder;

  static List<GoldenCase> cases() throws IOException {
    return GoldenCase.all();
  }

  private static Index index(Sandbox project) throws IOException {
    return new Indexer(project.root().toRealPath(), IndexSettings.DEFAULT).refresh(Reporter.SILENT);
  }

  private static List<String> references(Index index) {
    List<String> lines = new ArrayList<>();
    for (int id = 0; id < index.size(); id++) {
      lines.add(index.path(id) + index.outgoing(id) + index.links(id));
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void buffersAnswerAsSavedFilesWouldAndAnyCursorHasAnAnswer(GoldenCase golden) throws IOException {
    Random random = new Random(golden.toString().hashCode());
    Index saved = index(golden.writeTo(folder.resolve("edited")));
    Sandbox twin = golden.writeTo(folder.resolve("saved"));
    Overlay overlay = new Overlay();
    Map<String, String> buffers = new HashMap<>();
    Index edited = saved;
    for (int round = 0; round < EDITS; round++) {
      String path = saved.path(random.nextInt(saved.size()));
      String text = Objects.requireNonNull(golden.files().get(path));
      text = random.nextBoolean() ? Mutations.edit(text, random) : Mutations.damage(text, random);
      path =
          random.nextInt(4) == 0
              ? RepoPaths.child(RepoPaths.parent(path), "new" + RepoPaths.name(path))
              : path;
      buffers.put(path, text);
      twin.write(path, text);
      edited = overlay.over(saved, buffers, Reporter.SILENT);
      if (edited.id(path) >= 0) {
        askSomewhere(new View(edited, buffers), edited.id(path), random);
      }
    }
    assertThat(references(edited)).isEqualTo(references(index(twin)));
  }

  private static void askSomewhere(View view, int file, Random random) {
    Text text = view.text(file);
    int line = 1 + random.nextInt(text.lineCount());
    Cursor cursor =
        new Cursor(file, text.position(line, random.nextInt(text.line(line).length() + 1)));
    Completions completions = Completions.at(view, cursor);
    assertThat(text.between(new Position(line, 1), cursor.position()))
        .endsWith(completions.prefix());
    List<Subject> subjects = Subjects.at(view, cursor);
    if (!subjects.isEmpty()) {
      assertThat(Hover.of(view, subjects).summary()).isNotBlank();
      assertThat(Usages.withDefinitions(view, subjects))
          .containsAll(Definitions.of(view, subjects));
    }
  }
}
