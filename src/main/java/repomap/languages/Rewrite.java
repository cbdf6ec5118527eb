package repomap.languages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Node;
import repomap.syntax.Tree;

/**
 * A source file as its grammar is to see it: syntax that the grammar does not know is overwritten
 * with syntax that it does. Every offset and line stays, and the tree shows the original text.
 */
public final class Rewrite {

  /**
   * Overwrites the first group of each match in the code, padding with spaces.
   *
   * @param hint text without which nothing can match, so that most files are spared the search
   */
  public record Rule(String hint, Pattern pattern, String replacement) {
    public Rule(String hint, String regex, String replacement) {
      this(hint, Pattern.compile(regex, Pattern.MULTILINE), replacement);
    }
  }

  private final SourceFile file;
  private final byte[] text;
  private String code;

  public Rewrite(SourceFile file, Quoted.Opener literals, boolean commentsNest) {
    this.file = file;
    text = file.text().clone();
    String source = new String(text, StandardCharsets.ISO_8859_1);
    byte[] bare = text.clone();
    for (int at = 0; at < bare.length; ) {
      int end = commentEnd(source, at, commentsNest);
      char filler = end > at ? ' ' : '"';
      end = end > at ? end : Math.min(bare.length, Quoted.end(literals, source, at));
      fill(bare, at, end, filler);
      at = Math.max(end, at + 1);
    }
    code = new String(bare, StandardCharsets.ISO_8859_1);
  }

  private Rewrite(SourceFile file, String code) {
    this.file = file;
    this.code = code;
    text = file.text().clone();
  }

  /**
   * Parses again after {@link #dropOpenBrackets}, if a tree with errors calls for that. The tree's
   * own tokens tell which brackets are code, so this needs no knowledge of the language.
   */
  public static Tree balanced(SourceFile file, Grammar grammar, Tree tree)
      throws UnmappableException {
    if (tree.isClean()) {
      return tree;
    }
    BitSet tokenEnds = new BitSet();
    for (int id = 0; id < tree.size(); id++) {
      Node token = tree.node(id);
      if (!token.isNamed() && token.start() < token.end()) {
        tokenEnds.set(token.end());
      }
    }
    byte[] mended = withoutOpenBrackets(file, tokenEnds);
    return mended == null ? tree : grammar.parse(mended, file.limits()).showing(file.text());
  }

  /**
   * The text after {@link #dropOpenBrackets}, or null if that changes nothing. Only a bracket that
   * ends a token is code.
   */
  public static byte @Nullable [] withoutOpenBrackets(SourceFile file, BitSet tokenEnds) {
    byte[] source = file.text();
    int balance = 0;
    for (int end = tokenEnds.nextSetBit(1); end > 0; end = tokenEnds.nextSetBit(end + 1)) {
      balance += nesting((char) source[end - 1]);
    }
    if (balance <= 0) {
      return null;
    }
    char[] code = new String(source, StandardCharsets.ISO_8859_1).toCharArray();
    for (int at = 0; at < code.length; at++) {
      code[at] = nesting(code[at]) == 0 || tokenEnds.get(at + 1) ? code[at] : '"';
    }
    Rewrite rewrite = new Rewrite(file, new String(code));
    rewrite.dropOpenBrackets();
    return Arrays.equals(rewrite.text, source) ? null : rewrite.text;
  }

  /** The original text, a character a byte, with comments as spaces and literals as quotes. */
  public String code() {
    return code;
  }

  public void apply(List<Rule> rules) {
    for (Rule rule : rules) {
      if (code.contains(rule.hint())) {
        Matcher match = rule.pattern().matcher(code);
        while (match.find()) {
          replace(match.start(1), match.end(1), rule.replacement());
        }
      }
    }
  }

  /** Overwrites line breaks too, so that it can join lines. */
  public void replace(int from, int to, String replacement) {
    Arrays.fill(text, from, to, (byte) ' ');
    System.arraycopy(
        replacement.getBytes(UTF_8), 0, text, from, Math.min(replacement.length(), to - from));
  }

  public void blank(int from, int to) {
    fill(text, from, to, ' ');
  }

  /**
   * Blanks the brackets that were left open, as while a line is being typed: those on lines that
   * are indented further than the closing brace that comes to meet them.
   */
  public void dropOpenBrackets() {
    int balance = 0;
    for (int at = 0; at < text.length; at++) {
      balance += text[at] == ' ' ? 0 : nesting(code.charAt(at));
    }
    if (balance <= 0) {
      return;
    }
    record Open(int offset, int indent) {}
    Deque<Open> open = new ArrayDeque<>();
    StringBuilder mended = new StringBuilder(code);
    int indent = 0;
    boolean leading = true;
    for (int at = 0; at < text.length; at++) {
      char c = text[at] == ' ' ? ' ' : code.charAt(at);
      while (c == '}'
          && leading
          && balance > 0
          && !open.isEmpty()
          && open.element().indent > indent) {
        int offset = open.pop().offset;
        text[offset] = (byte) (text[offset] == '{' ? ' ' : ';');
        mended.setCharAt(offset, ' ');
        balance--;
      }
      if (nesting(c) > 0) {
        open.push(new Open(at, indent));
      } else if (nesting(c) < 0) {
        open.poll();
      }
      leading = c == '\n' || (leading && c <= ' ');
      indent = c == '\n' ? 0 : leading ? indent + 1 : indent;
    }
    code = mended.toString();
  }

  /** The offset past the bracket that closes the one here, or the end of the file. */
  public int closing(int open) {
    int depth = 0;
    for (int at = open; at < code.length(); at++) {
      depth += nesting(code.charAt(at));
      if (depth == 0) {
        return at + 1;
      }
    }
    return code.length();
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  public static int nesting(char c) {
    return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
  }

  public Tree parse(Grammar grammar) throws UnmappableException {
    return grammar.parse(text, file.limits()).showing(file.text());
  }

  /** Parses a stretch by itself, after a prefix that makes it a whole file. */
  boolean parsesAlone(Grammar grammar, String prefix, int from, int to) throws UnmappableException {
    String alone = prefix + new String(text, from, to - from, UTF_8) + "\n";
    return grammar.parse(alone.getBytes(UTF_8), file.limits()).errorBytes() == 0;
  }

  private static void fill(byte[] bytes, int from, int to, char filler) {
    for (int at = from; at < to; at++) {
      bytes[at] = bytes[at] == '\n' ? bytes[at] : (byte) filler;
    }
  }

  private static int commentEnd(String source, int start, boolean nest) {
    if (source.charAt(start) != '/') {
      return start;
    }
    if (source.startsWith("//", start)) {
      int end = source.indexOf('\n', start);
      return end < 0 ? source.length() : end;
    }
    if (!source.startsWith("/*", start)) {
      return start;
    }
    int at = start + 2;
    for (int depth = 1; depth > 0 && at < source.length(); ) {
      int step = source.startsWith("*/", at) ? -1 : nest && source.startsWith("/*", at) ? 1 : 0;
      depth += step;
      at += step == 0 ? 1 : 2;
    }
    return at;
  }
}
