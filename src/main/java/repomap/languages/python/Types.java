package repomap.languages.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Expr;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Finds a file's written types, in annotations and in type comments, and its type variables. */
final class Types {
  private static final String MARK = "type:";

  private final Extractor file;
  private final Set<String> variables = new HashSet<>();

  Types(Extractor file) {
    this.file = file;
  }

  void declareVariable(String name) {
    variables.add(name);
  }

  /** Whether it is one of this file's type variables, or named as an imported one would be. */
  boolean isVariable(String name) {
    return variables.contains(name) || Names.isTypeVariableLike(name);
  }

  /** A reader of the types written at this place. */
  TypeReader reader(Place place) {
    return new TypeReader(file, place);
  }

  Expr valueOf(Node type, Place place) {
    return valueOf(type, reader(place), place);
  }

  Annotation annotation(Node type, TypeReader reader, Place place) {
    return new Annotation(printed(Comments.code(type)), valueOf(type, reader, place));
  }

  private Expr valueOf(Node type, TypeReader reader, Place place) {
    // The reader passes over calls, such as the metadata of Annotated, so they are walked here.
    for (int id = type.id(); id < type.after(); ) {
      Node inner = type.tree().node(id);
      boolean call = inner.is("call");
      if (call) {
        file.values.of(inner, place);
      }
      id = call ? inner.after() : id + 1;
    }
    return reader.read(type.start(), type.end());
  }

  /** The type in a {@code # type:} comment, or null if this node is no such comment. */
  @Nullable Annotation inComment(Node comment, TypeReader reader) {
    int start = startInComment(comment);
    return start < 0 ? null : between(start, endInComment(start, comment), reader);
  }

  Annotation between(int start, int end, TypeReader reader) {
    String text = Texts.oneLine(new String(file.text, start, end - start, UTF_8));
    return new Annotation(printed(text), reader.read(start, end));
  }

  /** Where the type of a {@code # type:} comment starts, or -1. */
  int startInComment(Node comment) {
    if (!comment.isComment()) {
      return -1;
    }
    int at = skipSpaces(comment.start() + 1, comment.end());
    if (!standsAt(MARK, at, comment.end())) {
      return -1;
    }
    at = skipSpaces(at + MARK.length(), comment.end());
    return at == comment.end() || standsAt("ignore", at, comment.end()) ? -1 : at;
  }

  /** Where it ends: another comment may follow it. */
  int endInComment(int start, Node comment) {
    int end = start;
    while (end < comment.end() && file.text[end] != '#') {
      end++;
    }
    return end;
  }

  private int skipSpaces(int from, int end) {
    int at = from;
    while (at < end && file.text[at] == ' ') {
      at++;
    }
    return at;
  }

  private boolean standsAt(String word, int at, int end) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= end || file.text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** A type is printed without quotes around the whole, or the comma that ends a list of lines. */
  private static String printed(String written) {
    String text = written.replace(",]", "]");
    boolean quoted = text.startsWith("\"") || text.startsWith("'");
    return quoted && text.length() > 2 && text.indexOf(text.charAt(0), 1) == text.length() - 1
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }
}
