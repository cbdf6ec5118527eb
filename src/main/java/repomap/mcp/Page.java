package repomap.mcp;

import java.util.List;
import java.util.function.IntFunction;
import repomap.model.InputException;
import repomap.model.Texts;
import repomap.tokens.Encoding;

/** Bounds an answer that is a list of lines, and says how to get the rest. */
final class Page {
  static final Encoding ENCODING = Encoding.O200K_BASE;
  static final int MAX_ERROR_LENGTH = 8_000;

  private static final int DEFAULT_TOKENS = 4_000;
  private static final int MOST_TOKENS = 50_000;
  private static final int NOTE_TOKENS = 40;

  static final Input MAX_TOKENS =
      Input.number(
          "max_tokens",
          200,
          "The most tokens of the answer. Default "
              + DEFAULT_TOKENS
              + "; above "
              + MOST_TOKENS
              + " counts as that.");
  static final Input OFFSET =
      Input.number("offset", 0, "Lines to skip, to continue an answer that was cut.");

  private Page() {}

  static int budget(Call call) {
    return Math.min(MOST_TOKENS, call.number(MAX_TOKENS, DEFAULT_TOKENS));
  }

  /** The lines that the call's offset and budget allow. No other line is asked for. */
  static String of(Call call, int count, IntFunction<String> lines) {
    int first = call.number(OFFSET, 0);
    if (first >= count && first > 0) {
      throw new InputException("offset " + first + ": the answer has only " + count + " lines");
    }
    StringBuilder text = new StringBuilder();
    int left = budget(call) - NOTE_TOKENS;
    int next = first;
    for (; next < count; next++) {
      String line = lines.apply(next) + "\n";
      int tokens = ENCODING.count(line);
      if (tokens > left && next > first) {
        break;
      }
      // A character has four bytes at most, and a token has at least one.
      text.append(tokens > left ? Texts.cut(line, left / 4) + " [line cut]\n" : line);
      left -= tokens;
    }
    if (next < count) {
      text.append(
          "# Cut: lines "
              + (first + 1)
              + "-"
              + next
              + " of "
              + count
              + ". For more, call again with offset="
              + next
              + ".\n");
    }
    return text.toString();
  }

  static String of(Call call, List<String> lines) {
    return of(call, lines.size(), lines::get);
  }
}
