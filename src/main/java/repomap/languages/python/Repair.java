package repomap.languages.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Closes brackets that were left open, as they are while a line is being typed. Inside a bracket
 * indentation means nothing, so the parser would lose every definition that follows.
 */
final class Repair {
  private static final List<String> DEFINITIONS = List.of("def ", "async def ", "class ");

  private final byte[] text;
  private int depth;
  private int statement;
  private int opening;
  private boolean changed;

  private Repair(byte[] source) {
    text = source.clone();
  }

  /**
   * The text with each open bracket closed at once, and what followed it blanked up to the next
   * definition; null if none is open. Every offset and line stays as it was.
   */
  static byte @Nullable [] closeBrackets(byte[] source) {
    Repair repair = new Repair(source);
    for (int at = 0; at < source.length; ) {
      at = repair.step(at);
    }
    return repair.changed ? repair.text : null;
  }

  private int step(int at) {
    switch (text[at]) {
      case '#' -> {
        return lineEnd(at);
      }
      case '"', '\'' -> {
        return stringEnd(at);
      }
      case '(', '[', '{' -> opening = depth++ == 0 ? at : opening;
      case ')', ']', '}' -> depth = Math.max(0, depth - 1);
      case '\n' -> {
        if (depth > 0 && startsDefinition(at + 1)) {
          close(at);
        }
        statement = depth == 0 ? at + 1 : statement;
      }
      default -> {}
    }
    return at + 1;
  }

  private void close(int end) {
    depth = 0;
    changed = true;
    for (int at = opening; at < end; at++) {
      text[at] = text[at] == '\n' ? text[at] : (byte) ' ';
    }
    String ending = startsDefinition(statement) ? "():0" : "()";
    // At the end of a line there is room for less, and the parser mends the rest.
    String fitted = lineEnd(opening) - opening >= ending.length() ? ending : "";
    System.arraycopy(fitted.getBytes(UTF_8), 0, text, opening, fitted.length());
  }

  private boolean startsDefinition(int lineStart) {
    int at = lineStart;
    while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    String start = new String(text, at, Math.min(text.length - at, "async def ".length()), UTF_8);
    return DEFINITIONS.stream().anyMatch(start::startsWith);
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    return at;
  }

  /** A string in single quotes that is left open ends with its line. */
  private int stringEnd(int start) {
    byte quote = text[start];
    boolean triple = isTriple(start, quote);
    int at = start + (triple ? 3 : 1);
    for (; at < text.length && (triple || text[at] != '\n'); at += text[at] == '\\' ? 2 : 1) {
      if (triple ? isTriple(at, quote) : text[at] == quote) {
        return at + (triple ? 3 : 1);
      }
    }
    return at;
  }

  private boolean isTriple(int at, byte quote) {
    return at + 2 < text.length
        && text[at] == quote
        && text[at + 1] == quote
        && text[at + 2] == quote;
  }
}
