package repomap.editor;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import repomap.graph.SymbolRef;
import repomap.index.Index;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.render.Quoting;

/**
 * What a subject is, for a reader.
 *
 * @param dialect the language of its file
 * @param summary a line for each signature
 * @param doc its doc comment, or empty
 */
public record Hover(String dialect, String summary, String doc) {
  private static final int MAX_SIGNATURES = 8;
  private static final Pattern TICKS = Pattern.compile("`{3,}");

  /** The subjects are not empty. The doc comment is the first that any of their places has. */
  public static Hover of(View view, List<Subject> subjects) {
    Index index = view.index();
    String summary =
        subjects.stream()
            .limit(MAX_SIGNATURES)
            .map(subject -> summary(view, subject))
            .distinct()
            .collect(Collectors.joining("\n"));
    String doc =
        subjects.stream()
            .flatMap(subject -> symbols(index, subject))
            .map(Symbol::doc)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    int file = Definitions.of(view, subjects).get(0).file();
    return new Hover(
        index.facts(file).dialect(), summary, doc.replaceAll("[\\p{Cc}&&[^\n\t]]", " "));
  }

  private static String summary(View view, Subject subject) {
    if (subject instanceof Subject.Declared declared) {
      SymbolRef place = declared.entity().definition();
      Symbol symbol = place.in(view.index());
      boolean untyped =
          (symbol.kind() == Kind.VARIABLE || symbol.kind() == Kind.FIELD)
              && symbol.signature().typeText().isEmpty();
      return Summaries.of(view.index().facts(place.file()), place.symbol())
          + (untyped
              ? Summaries.inferred(view.explorer(place.file()), symbol.typing().value())
              : "");
    }
    return subject instanceof Subject.Module module
        ? "module " + Quoting.pathInList(view.index().path(module.file()))
        : ((Subject.Variable) subject).summary();
  }

  private static Stream<Symbol> symbols(Index index, Subject subject) {
    if (subject instanceof Subject.Variable variable) {
      return index.facts(variable.file()).symbols().stream()
          .filter(symbol -> symbol.position().equals(variable.local().position()));
    }
    return subject instanceof Subject.Declared declared
        ? declared.entity().places().stream().map(place -> place.in(index))
        : Stream.empty();
  }

  public String text() {
    return doc.isEmpty() ? summary : summary + "\n\n" + doc;
  }

  /** Both parts are fenced, so that no source text is read as markup. */
  public String markdown() {
    return fenced(dialect, summary) + (doc.isEmpty() ? "" : "\n\n" + fenced("text", doc));
  }

  private static String fenced(String language, String code) {
    int longest =
        TICKS.matcher(code).results().mapToInt(run -> run.group().length()).max().orElse(2);
    String fence = "`".repeat(longest + 1);
    return fence + language + "\n" + code + "\n" + fence;
  }
}
