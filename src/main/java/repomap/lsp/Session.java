package repomap.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.jspecify.annotations.Nullable;
import repomap.editor.Subject;
import repomap.editor.Subjects;
import repomap.editor.View;
import repomap.index.Index;
import repomap.index.Overlay;
import repomap.model.NotFoundException;
import repomap.render.Quoting;
import repomap.serve.ServedRoot;
import repomap.source.FileWalker;

/** One editor's root and buffers, from {@code initialize} on. */
final class Session {
  private final ServedRoot served;
  private final Overlay overlay = new Overlay();
  final Uris uris;
  final Buffers buffers = new Buffers();
  final Client client;

  /** What the editor said that it can show. */
  record Client(boolean markdown, boolean symbolTrees) {}

  Session(ServedRoot served, @Nullable Path named, Client client) {
    this.served = served;
    this.uris = new Uris(served, named);
    this.client = client;
  }

  /** Answers from the disk as it is now, under the buffers. */
  <T> T ask(Function<Translator, T> question) {
    return ask("", question);
  }

  /** Answers a question about one file; {@code otherwise} if that is no source file. */
  <T> T ask(String uri, T otherwise, BiFunction<Translator, Integer, T> question) {
    String path = uris.path(uri);
    return ask(
        path,
        translator -> {
          try {
            return question.apply(
                translator, translator.view().index().mappedFile(path, Quoting.path(path)));
          } catch (NotFoundException notMapped) {
            served.reporter().warn(String.valueOf(notMapped.getMessage()));
            return otherwise;
          }
        });
  }

  /** Answers a question about what is named at a position; empty if nothing is. */
  <T> List<T> askAt(
      TextDocumentPositionParams place, BiFunction<Translator, List<Subject>, List<T>> question) {
    return this.<List<T>>ask(
        place.getTextDocument().getUri(),
        List.of(),
        (translator, file) -> {
          List<Subject> subjects =
              Subjects.at(translator.view(), translator.cursor(file, place.getPosition()));
          return subjects.isEmpty() ? List.of() : question.apply(translator, subjects);
        });
  }

  /** An ignored file counts only while it is asked about, so that it changes no other answer. */
  private <T> T ask(String subject, Function<Translator, T> question) {
    return served.query(
        saved -> {
          Map<String, String> unsaved = new HashMap<>(buffers.texts());
          unsaved.keySet().removeIf(path -> !path.equals(subject) && isIgnored(saved, path));
          View view = new View(overlay.over(saved, unsaved, served.reporter()), unsaved);
          return question.apply(new Translator(view, uris, unsaved));
        });
  }

  private static boolean isIgnored(Index saved, String path) {
    return saved.id(path) < 0
        && !FileWalker.wouldList(saved.root(), saved.settings().ignoreRules(), path, false);
  }
}
