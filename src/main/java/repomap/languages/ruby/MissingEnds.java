package repomap.languages.ruby;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import repomap.languages.SourceFile;
import repomap.model.Texts;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Node;
import repomap.syntax.Tree;

/** Supplies each {@code end} that has not been typed yet, where the indentation shows its place. */
final class MissingEnds {
  private static final byte[] END = "\nend\n".getBytes(UTF_8);
  private static final Set<String> OPENERS = Texts.words("begin case class def do for module");
  private static final Set<String> MAY_MODIFY = Texts.words("if unless until while");
  private static final Set<String> LOOPS = Texts.words("for until while");

  /** What may start a line inside a construct, at the indentation of its first line. */
  private static final Set<String> CLAUSES = Texts.words("else elsif ensure in rescue when ) ] }");

  /** After one of these a statement goes on in the next line. */
  private static final Set<String> UNFINISHED = Texts.words(", ( [ && || and or");

  /** After one of these an {@code if} starts a value, and is no modifier. */
  private static final Set<String> BEFORE_VALUE = Texts.words("= ||= &&= += << => ( [ { , ; : ||");

  /** A keyword that waits for its {@code end}. */
  private static final class Open {
    final int indent;

    /** The first line break after which its lines are indented no further than it; else -1. */
    int limit = -1;

    Open(int indent) {
      this.indent = indent;
    }
  }

  private final byte[] text;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Open> unclosed = new ArrayList<>();
  private int statementIndent;
  private boolean inLoopHeader;

  private MissingEnds(byte[] text) {
    this.text = text;
  }

  static Tree parse(SourceFile file, Grammar grammar) throws UnmappableException {
    Tree tree = file.parse(grammar);
    int[] places = tree.isClean() ? new int[0] : new MissingEnds(file.text()).find(tree);
    if (places.length == 0) {
      return tree;
    }
    ByteArrayOutputStream mended = new ByteArrayOutputStream();
    int from = 0;
    for (int place : places) {
      mended.write(file.text(), from, place - from);
      mended.writeBytes(END);
      from = place;
    }
    mended.write(file.text(), from, file.text().length - from);
    Tree whole = grammar.parse(mended.toByteArray(), file.limits());
    return whole.errorBytes() > tree.errorBytes()
        ? tree
        : whole.withoutInsertions(file.text(), places, END.length);
  }

  /** The offsets that lack an {@code end}, in order. The tree's tokens tell what is code. */
  private int[] find(Tree tree) {
    Node previous = tree.root().parent();
    int balance = 0;
    for (int id = 1; id < tree.size(); id++) {
      Node token = tree.node(id);
      if (token.is("heredoc_body") || token.is("uninterpreted")) {
        id = token.after() - 1;
      } else if (!token.first().exists() && !token.isComment() && token.start() < token.end()) {
        balance += read(token, previous);
        previous = token;
      }
    }
    unclosed.addAll(open);
    int[] places =
        unclosed.stream().mapToInt(each -> each.limit < 0 ? text.length : each.limit).toArray();
    Arrays.sort(places);
    return places.length == balance ? places : new int[0];
  }

  /** Returns 1 for a token that needs an {@code end}, -1 for an {@code end}, else 0. */
  private int read(Node token, Node previous) {
    int indent = indent(token);
    boolean leads = indent >= 0 && !isLiteralText(token) && !isLiteralText(previous);
    boolean isName = previous.is(".") || previous.is("&.") || previous.is("def");
    // Where the parser could not use the keyword, it took it for a name.
    boolean ends = !isName && (token.is("end") || (token.is("identifier") && token.textIs("end")));
    if (leads && (ends || !UNFINISHED.contains(previous.kind()))) {
      startLine(token, indent, ends);
    }
    if (ends) {
      open.poll();
      return -1;
    }
    String keyword = isName || token.isNamed() ? "" : token.kind();
    boolean opens =
        MAY_MODIFY.contains(keyword)
            ? leads || BEFORE_VALUE.contains(previous.kind())
            : OPENERS.contains(keyword) && !(inLoopHeader && token.is("do")) && !isEndless(token);
    if (opens) {
      inLoopHeader = LOOPS.contains(keyword);
      open.push(new Open(leads ? indent : statementIndent));
    }
    return opens ? 1 : 0;
  }

  private void startLine(Node first, int indent, boolean ends) {
    statementIndent = indent;
    inLoopHeader = false;
    boolean belongs = ends || CLAUSES.contains(first.kind());
    for (Open each : open) {
      if (each.limit >= 0 || indent > each.indent || (belongs && indent == each.indent)) {
        break;
      }
      each.limit = lastCodeLineEnd(first.start() - indent - 1);
    }
    while (ends && !open.isEmpty() && open.element().indent > indent) {
      unclosed.add(open.pop());
    }
  }

  /** Steps back over blank lines and comments, which belong to what follows them. */
  private int lastCodeLineEnd(int lineEnd) {
    int end = lineEnd;
    int first = '#';
    for (int at = lineEnd - 1; at >= 0; at--) {
      if (text[at] == '\n') {
        if (first != '#') {
          break;
        }
        end = at;
      } else if (text[at] != ' ' && text[at] != '\t') {
        first = text[at];
      }
    }
    return first == '#' ? lineEnd : end;
  }

  /** The width of the blanks before a token, or -1 if it is not the first of its line. */
  private int indent(Node token) {
    int at = token.start();
    while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t')) {
      at--;
    }
    return at == 0 || text[at - 1] == '\n' ? token.start() - at : -1;
  }

  private static boolean isLiteralText(Node token) {
    return token.is("string_content") || token.is("escape_sequence");
  }

  /** Whether it starts {@code def name(x) = value}. */
  private static boolean isEndless(Node keyword) {
    Node next = keyword.next();
    if (next.next().is(".")) {
      next = next.next().next();
    }
    next = next.next();
    return keyword.is("def") && (next.is("method_parameters") ? next.next() : next).is("=");
  }
}
