package repomap.symdb.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's lexemes, its directives and the branches of its conditionals. It knows no macro. */
public final class LexedFile {
  /**
   * The whole lines between two directives of one conditional; there may be none.
   *
   * @param group the index of the {@code #} of the conditional's first directive
   */
  public record Branch(
      int group,
      Directive opener,
      Directive closer,
      int start,
      int end,
      int firstLine,
      int lastLine) {}

  private final byte[] text;
  private final List<Lexeme> lexemes;
  private final int[] lineStarts;
  private final @Nullable Directive[] directives;
  private final @Nullable Branch[] opened;
  private final List<Branch> branches = new ArrayList<>();

  public LexedFile(byte[] text, boolean cpp) {
    this.text = text;
    this.lexemes = Lexer.lex(text, cpp);
    this.lineStarts = IntStream.rangeClosed(0, text.length).filter(this::startsLine).toArray();
    this.directives = new Directive[lexemes.size()];
    this.opened = new Branch[lexemes.size()];
    findDirectives();
    branches.sort(Comparator.comparingInt(Branch::start));
  }

  public byte[] text() {
    return text;
  }

  public List<Lexeme> lexemes() {
    return lexemes;
  }

  /** In the order that they start, so each before those inside it. */
  public List<Branch> branches() {
    return branches;
  }

  /** The directive that the lexeme at this index is part of. */
  public @Nullable Directive directiveAt(int index) {
    return directives[index];
  }

  @Nullable Branch branchAfter(Directive directive) {
    return opened[directive.first()];
  }

  /** The index of the first lexeme that starts at or after the offset. */
  public int indexAt(int offset) {
    int low = 0;
    int high = lexemes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lexemes.get(middle).offset() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The number of lines; a final line end starts none. */
  public int lineCount() {
    return text.length == 0 ? 0 : lineOf(text.length - 1);
  }

  /** The line of a byte, from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset of a line's first byte; the file's length for a line past the last. */
  public int lineStart(int line) {
    return line <= lineStarts.length ? lineStarts[line - 1] : text.length;
  }

  /** The number of the physical line that follows a directive. */
  int lineAfter(Directive directive) {
    return lineOf(lexemes.get(directive.end() - 1).end() - 1) + 1;
  }

  /** Whether one branch holds everything but comments, as an include guard does. */
  boolean isOneBranch() {
    if (branches.isEmpty()) {
      return false;
    }
    Branch outer = branches.get(0);
    return outer.closer().closesGroup()
        && areComments(0, outer.opener().first())
        && areComments(outer.closer().end(), lexemes.size());
  }

  private boolean areComments(int from, int to) {
    return lexemes.subList(from, to).stream().allMatch(found -> found.kind() == TokenKind.COMMENT);
  }

  private boolean startsLine(int at) {
    return at == 0
        || text[at - 1] == '\n'
        || (text[at - 1] == '\r' && (at == text.length || text[at] != '\n'));
  }

  private void findDirectives() {
    record Open(int group, Directive opener) {}
    Deque<Open> open = new ArrayDeque<>();
    for (int i = 0; i < lexemes.size(); i++) {
      if (!lexemes.get(i).startsLine() || !lexemes.get(i).isHash()) {
        continue;
      }
      Directive directive = readDirective(i);
      Arrays.fill(directives, i, directive.end(), directive);
      if (directive.opensGroup()) {
        open.push(new Open(i, directive));
      } else if ((directive.continuesGroup() || directive.closesGroup()) && !open.isEmpty()) {
        Open last = open.pop();
        addBranch(last.group(), last.opener(), directive);
        if (directive.continuesGroup()) {
          open.push(new Open(last.group(), directive));
        }
      }
    }
    Directive endOfFile = new Directive(lexemes.size(), lexemes.size(), "endif", List.of());
    open.forEach(unclosed -> addBranch(unclosed.group(), unclosed.opener(), endOfFile));
  }

  private Directive readDirective(int first) {
    List<Lexeme> words = new ArrayList<>();
    int end = first + 1;
    for (; end < lexemes.size() && !lexemes.get(end).startsLine(); end++) {
      if (lexemes.get(end).kind() != TokenKind.COMMENT) {
        words.add(lexemes.get(end));
      }
    }
    boolean named = !words.isEmpty() && words.get(0).isName();
    return new Directive(
        first, end, named ? words.get(0).text() : "", words.subList(named ? 1 : 0, words.size()));
  }

  private void addBranch(int group, Directive opener, Directive closer) {
    int firstLine = lineAfter(opener);
    int nextLine =
        closer.first() < lexemes.size() ? lexemes.get(closer.first()).line() : lineCount() + 1;
    Branch branch =
        new Branch(
            group,
            opener,
            closer,
            lineStart(firstLine),
            lineStart(nextLine),
            firstLine,
            nextLine - 1);
    opened[opener.first()] = branch;
    branches.add(branch);
  }
}
