package repomap.languages.c;

import org.jspecify.annotations.Nullable;
import repomap.languages.c.Head.Word;

/**
 * A function whose result, name and parameters are a macro's arguments, as in {@code EXPORT(7, int,
 * open, (const char *path), NONNULL)}. Each component is the index of a token.
 *
 * @param type the first token of the result's type
 * @param nameFrom the first token of the argument that ends with the name
 * @param parameters where the parameter list opens
 */
record SpreadDeclaration(int macro, int type, int nameFrom, int parameters) {
  /** The one that starts at this token, or null. */
  static @Nullable SpreadDeclaration at(Tokens tokens, int macro, boolean cpp) {
    if (!tokens.is(macro, Token.NAME)
        || !tokens.is(macro + 1, Token.OPEN_PAREN)
        || !Spelling.isCapitals(tokens.text(macro))) {
      return null;
    }
    int close = tokens.after(macro + 1) - 1;
    int type = macro + 2;
    int name = tokens.endOfItem(type, close) + 1;
    while (name < close) {
      int open = tokens.endOfItem(name, close) + 1;
      if (open < close
          && isParameterList(tokens, open, close, tokens.is(macro - 1, Token.TYPEDEF), cpp)
          && isDeclarator(tokens, name, open - 1)
          && isType(tokens, type, name - 1, cpp)) {
        return new SpreadDeclaration(macro, type, name, open);
      }
      type = name;
      name = open;
    }
    return null;
  }

  private static boolean isParameterList(
      Tokens tokens, int open, int close, boolean certain, boolean cpp) {
    int end = tokens.endOfItem(open, close);
    return tokens.is(open, Token.OPEN_PAREN)
        && tokens.after(open) == end
        && (certain
            || new Head(tokens, open + 1, cpp)
                .hasParameters(new Word(open, open, open, end, false)));
  }

  private static boolean isDeclarator(Tokens tokens, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!tokens.is(i, Token.NAME) && !tokens.is(i, Token.STAR)) {
        return false;
      }
    }
    return from < to && tokens.is(to - 1, Token.NAME);
  }

  private static boolean isType(Tokens tokens, int from, int to, boolean cpp) {
    Head head = new Head(tokens, from, cpp);
    return head.end == to
        && head.group < 0
        && (head.typed || !head.words.isEmpty())
        && head.words.stream().noneMatch(Word::isCall);
  }

  /** Leaves a plain declaration, and returns the index after the macro. */
  int unwrap(Mask mask, boolean cpp) {
    Tokens tokens = mask.tokens;
    int close = tokens.after(macro + 1) - 1;
    mask.hide(macro, macro + 1);
    mask.erase(macro + 1, type);
    Head result = new Head(tokens, type, cpp);
    for (int i = 0; i < result.words.size(); i++) {
      Word word = result.words.get(i);
      if ((result.typed || result.words.size() > 1) && result.doubt(word) == Spelling.ANNOTATION) {
        mask.hide(word.from(), word.to());
      }
    }
    mask.erase(nameFrom - 1, nameFrom);
    for (int i = nameFrom; i < parameters - 2; i++) {
      if (tokens.is(i, Token.NAME)) {
        mask.hide(i, i + 1);
      }
    }
    mask.erase(parameters - 1, parameters);
    mask.hide(tokens.after(parameters), close + 1);
    if (!tokens.is(close + 1, Token.OPEN_BRACE)) {
      mask.replace(close, ';');
    }
    return close + 1;
  }
}
