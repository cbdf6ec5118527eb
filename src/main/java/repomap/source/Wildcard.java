package repomap.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in git's wildcard syntax. Matching only ever returns to the latest star, within a name
 * and among names alike, so no pattern can make it exponential.
 */
final class Wildcard {
  // A token is a code point, one of these two, or FIRST_CLASS minus an index into the classes.
  private static final int STAR = -1;
  private static final int ANY = -2;
  private static final int FIRST_CLASS = -3;

  /** The segment {@code **}, known by its identity. */
  private static final int[] ANY_FOLDERS = {};

  private final List<int[]> segments = new ArrayList<>();
  private final List<CharacterClass> classes = new ArrayList<>();
  private final boolean ignoreCase;

  private Wildcard(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Null if the pattern is malformed; git lets such a pattern match nothing. */
  static @Nullable Wildcard compile(String pattern, boolean ignoreCase) {
    Wildcard wildcard = new Wildcard(ignoreCase);
    return wildcard.read(pattern) ? wildcard : null;
  }

  static boolean isSpecial(char c) {
    return c == '*' || c == '?' || c == '[' || c == '\\';
  }

  /** Whether the path, from {@code start} to its end, matches. */
  boolean matches(String path, int start) {
    int segment = 0;
    int at = start;
    int retrySegment = -1;
    int retryAt = 0;
    while (at <= path.length()) {
      int end = endOfName(path, at);
      if (segment < segments.size() && segments.get(segment) == ANY_FOLDERS) {
        retrySegment = ++segment;
        retryAt = at;
      } else if (segment < segments.size() && matchesName(segments.get(segment), path, at, end)) {
        segment++;
        at = end + 1;
      } else if (retrySegment >= 0) {
        segment = retrySegment;
        retryAt = endOfName(path, retryAt) + 1;
        at = retryAt;
      } else {
        return false;
      }
    }
    return segment == segments.size();
  }

  private static int endOfName(String path, int from) {
    int slash = path.indexOf('/', from);
    return slash < 0 ? path.length() : slash;
  }

  private boolean matchesName(int[] tokens, String path, int start, int end) {
    int token = 0;
    int at = start;
    int retryToken = -1;
    int retryAt = 0;
    while (at < end) {
      int c = path.codePointAt(at);
      if (token < tokens.length && tokens[token] == STAR) {
        retryToken = ++token;
        retryAt = at;
      } else if (token < tokens.length && accepts(tokens[token], fold(c))) {
        token++;
        at += Character.charCount(c);
      } else if (retryToken >= 0) {
        token = retryToken;
        retryAt += Character.charCount(path.codePointAt(retryAt));
        at = retryAt;
      } else {
        return false;
      }
    }
    while (token < tokens.length && tokens[token] == STAR) {
      token++;
    }
    return token == tokens.length;
  }

  private boolean accepts(int token, int c) {
    if (token >= 0) {
      return token == c;
    }
    return token == ANY || classes.get(FIRST_CLASS - token).contains(c, ignoreCase);
  }

  private int fold(int c) {
    return ignoreCase && c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
  }

  private boolean read(String pattern) {
    int[] tokens = new int[pattern.length()];
    int count = 0;
    int at = 0;
    while (at < pattern.length()) {
      boolean escaped = pattern.charAt(at) == '\\';
      if (escaped && ++at == pattern.length()) {
        return false;
      }
      int c = pattern.codePointAt(at);
      at += Character.charCount(c);
      if (c == '/') {
        addSegment(Arrays.copyOf(tokens, count));
        count = 0;
      } else if (escaped || (c != '*' && c != '?' && c != '[')) {
        tokens[count++] = fold(c);
      } else if (c != '[') {
        tokens[count++] = c == '*' ? STAR : ANY;
      } else {
        CharacterClass characters = CharacterClass.parse(pattern, at - 1);
        if (characters == null) {
          return false;
        }
        tokens[count++] = FIRST_CLASS - classes.size();
        classes.add(characters);
        at = characters.end();
      }
    }
    if (addSegment(Arrays.copyOf(tokens, count)) == ANY_FOLDERS) {
      // A final ** stands for at least one name.
      segments.add(new int[] {STAR});
    }
    return true;
  }

  private int[] addSegment(int[] tokens) {
    boolean onlyStars = tokens.length > 1;
    for (int token : tokens) {
      onlyStars &= token == STAR;
    }
    int[] segment = onlyStars ? ANY_FOLDERS : tokens;
    segments.add(segment);
    return segment;
  }
}
