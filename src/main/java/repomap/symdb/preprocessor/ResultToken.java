package repomap.symdb.preprocessor;

import static repomap.symdb.preprocessor.TokenFlags.EXPANDED;
import static repomap.symdb.preprocessor.TokenFlags.MACRO;
import static repomap.symdb.preprocessor.TokenFlags.SPACED;
import static repomap.symdb.preprocessor.TokenFlags.SYSTEM;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A token of a macro's result. One list holds both forms of the result: a system macro inside it
 * appears as written, with {@code SYSTEM | EXPANDED}, and then expanded, with {@code SYSTEM} alone.
 */
public record ResultToken(int flags, String text) implements Serializable {
  /** How far ahead a token of one form is looked for in the other. Missing it loses nothing. */
  private static final int LOOKAHEAD = 512;

  /** Whether it is in the result with system macros left as written, or else in the full one. */
  public boolean isIn(boolean keepSystem) {
    return (flags & EXPANDED) != 0 ? keepSystem : !keepSystem || (flags & SYSTEM) == 0;
  }

  /** One form as a line of source, spaced as written and wherever two tokens would run together. */
  public static String join(List<ResultToken> result, boolean keepSystem) {
    StringBuilder line = new StringBuilder();
    String last = "";
    for (ResultToken token : result) {
      if (token.isIn(keepSystem)) {
        boolean spaced = (token.flags & SPACED) != 0 || runTogether(last, token.text);
        line.append(spaced && !last.isEmpty() ? " " : "").append(token.text);
        last = token.text;
      }
    }
    return line.toString();
  }

  private static boolean runTogether(String left, String right) {
    List<Lexeme> joined = Lexer.lex(left + right, false);
    return joined.isEmpty() || !joined.get(0).is(left);
  }

  /** Weaves the two forms into one list, sharing the tokens that they have in common. */
  static List<ResultToken> weave(List<Token> full, List<Token> kept) {
    List<ResultToken> woven = new ArrayList<>(full.size());
    int written = 0;
    int expanded = 0;
    for (int i = 0; i < full.size(); i++) {
      int match = full.get(i).system() ? -1 : find(full.get(i).lexeme(), kept, written);
      if (match >= 0) {
        add(kept.subList(written, match), SYSTEM | EXPANDED, woven);
        add(full.subList(expanded, i), SYSTEM, woven);
        add(full.subList(i, i + 1), 0, woven);
        written = match + 1;
        expanded = i + 1;
      }
    }
    add(kept.subList(written, kept.size()), SYSTEM | EXPANDED, woven);
    add(full.subList(expanded, full.size()), SYSTEM, woven);
    return woven;
  }

  private static int find(Lexeme lexeme, List<Token> tokens, int from) {
    for (int i = from; i < Math.min(tokens.size(), from + LOOKAHEAD); i++) {
      if (tokens.get(i).lexeme().equals(lexeme)) {
        return i;
      }
    }
    return -1;
  }

  private static void add(List<Token> tokens, int flags, List<ResultToken> woven) {
    for (Token token : tokens) {
      int own = token.lexeme().kind().ordinal() | (token.spaced() ? SPACED : 0);
      woven.add(new ResultToken(own | MACRO | flags, token.text()));
    }
  }
}
