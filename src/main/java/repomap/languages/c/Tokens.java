package repomap.languages.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import repomap.languages.Rewrite;

/** A list of a file's tokens, in columns. An index outside it holds {@link Token#END}. */
final class Tokens {
  final byte[] text;
  private Token[] kinds;
  private int[] starts;
  private int[] ends;
  private int[] partners = new int[0];
  private int size;

  Tokens(byte[] text, int capacity) {
    this.text = text;
    kinds = new Token[capacity + 16];
    starts = new int[kinds.length];
    ends = new int[kinds.length];
  }

  void add(Token kind, int start, int end) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, size * 2);
      starts = Arrays.copyOf(starts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
    }
    kinds[size] = kind;
    starts[size] = start;
    ends[size++] = end;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  int size() {
    return size;
  }

  Token kind(int i) {
    return i >= 0 && i < size ? kinds[i] : Token.END;
  }

  boolean is(int i, Token kind) {
    return kind(i) == kind;
  }

  /** Whether it is spelled as this ASCII word. */
  boolean is(int i, String word) {
    if (i < 0 || i >= size || ends[i] - starts[i] != word.length()) {
      return false;
    }
    for (int k = 0; k < word.length(); k++) {
      if (text[starts[i] + k] != word.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  boolean same(int i, int j) {
    return j >= 0 && Arrays.equals(text, starts[i], ends[i], text, starts[j], ends[j]);
  }

  int start(int i) {
    return i < size ? starts[i] : text.length;
  }

  int end(int i) {
    return i < size ? ends[i] : text.length;
  }

  String text(int i) {
    return text(i, i + 1);
  }

  /** The source from one token up to another. */
  String text(int from, int to) {
    return new String(text, start(from), end(to - 1) - start(from), UTF_8);
  }

  /** Whether a line ends between this token and the one before it. */
  boolean startsLine(int i) {
    for (int at = i == 0 ? 0 : end(i - 1); at < start(i); at++) {
      if (text[at] == '\n') {
        return true;
      }
    }
    return i == 0;
  }

  /** Makes names of the words that only C++ reserves. */
  void readAsC() {
    for (int i = 0; i < size; i++) {
      if (kinds[i].isWord() && kinds[i] != Token.NAME) {
        kinds[i] = Keywords.classify(text, starts[i], ends[i], false);
      }
    }
  }

  /**
   * Pairs the brackets for {@link #after}, and returns how deeply they nest. No pair crosses an
   * {@link Token#END}, and a brace closes whatever was left open inside it.
   */
  int pair() {
    partners = new int[size];
    int[] open = new int[64];
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < size; i++) {
      Token kind = kinds[i];
      partners[i] = i;
      if (kind.opens()) {
        open = depth == open.length ? Arrays.copyOf(open, depth * 2) : open;
        open[depth++] = i;
        deepest = Math.max(deepest, depth);
      } else if (kind == Token.END) {
        depth = 0;
      } else if (kind.closes()) {
        while (kind == Token.CLOSE_BRACE && depth > 0 && !is(open[depth - 1], Token.OPEN_BRACE)) {
          depth--;
        }
        if (depth > 0 && kinds[open[depth - 1]].ordinal() + 1 == kind.ordinal()) {
          partners[open[--depth]] = i;
        }
      }
    }
    return deepest;
  }

  /** The index after this token, or after its partner if it opens a pair. */
  int after(int i) {
    return i < size ? partners[i] + 1 : i + 1;
  }

  /** The index of the comma that ends the list item at {@code from}, or else {@code to}. */
  int endOfItem(int from, int to) {
    int i = from;
    while (i < to && !is(i, Token.COMMA)) {
      i = after(i);
    }
    return Math.min(i, to);
  }

  /** The index after the template arguments that open here, or -1 if they are none. */
  int afterAngles(int open) {
    int depth = 0;
    for (int i = open; ; i = after(i)) {
      Token kind = kind(i);
      if (kind == Token.SEMICOLON || kind == Token.END || kind.closes()) {
        return -1;
      }
      depth += kind == Token.LESS ? 1 : kind == Token.GREATER ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
      if (kind == Token.OPEN_BRACE && after(i) > i + 2) {
        return -1;
      }
    }
  }

  /** The offset past each bracket. */
  BitSet bracketEnds() {
    BitSet ends = new BitSet();
    for (int i = 0; i < size(); i++) {
      if (Rewrite.nesting((char) text[start(i)]) != 0) {
        ends.set(end(i));
      }
    }
    return ends;
  }
}
