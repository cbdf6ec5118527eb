package repomap.languages.c;

import java.util.ArrayList;
import java.util.List;

/**
 * The tokens of a declaration up to its body, initialiser or end, sorted into keywords, which say
 * what they are, and words, any of which may be a macro.
 */
final class Head {
  private static final int MAX_OLD_STYLE_TOKENS = 400;

  /**
   * A name, perhaps qualified, with the parentheses that follow it.
   *
   * @param name its last identifier, or the keyword {@code operator}
   * @param open where its parentheses open; {@code to} if it has none
   * @param special whether it is spelled as a constructor, destructor or conversion
   */
  record Word(int from, int name, int open, int to, boolean special) {
    boolean isCall() {
      return open < to;
    }
  }

  final List<Word> words = new ArrayList<>(4);
  final int from;

  /** The token that ends it. */
  int end;

  /** Whether keywords give the type. */
  boolean typed;

  boolean typedef;

  /** The first word that comes after every keyword and pointer, and so may be the name. */
  int floor;

  /** How many words stand before the first pointer, the first array bound, the tag; or -1. */
  int beforePointer = -1;

  int beforeArray = -1;
  int beforeTag = -1;

  /** The last {@code struct} or the like, or -1. */
  int tag = -1;

  /** Where a declarator in parentheses opens, or -1; and how many words stand before it. */
  int group = -1;

  int beforeGroup;

  /** The brace that follows the parameter declarations of an old-style definition, or -1. */
  int oldStyleBody = -1;

  private final Tokens tokens;
  private final boolean cpp;

  Head(Tokens tokens, int from, boolean cpp) {
    this.tokens = tokens;
    this.from = from;
    this.cpp = cpp;
    end = from;
    for (int next; oldStyleBody < 0 && (next = step(end)) > end; ) {
      end = next;
    }
  }

  /** Takes in what starts at a token, and returns the index after it; or its own, to stop. */
  private int step(int i) {
    Token kind = tokens.kind(i);
    switch (kind) {
      case NAME, SCOPE, TILDE, OPERATOR -> {
        return isVirtualSpecifier(i) ? i + 1 : word(i);
      }
      case PRIMITIVE, DECLTYPE, TAG, SPECIFIER, TYPEDEF -> {
        return keyword(kind, i);
      }
      case STAR, AMPERSAND -> {
        if (kind == Token.STAR || !endsWithCall() || tokens.is(i + 1, Token.NAME)) {
          beforePointer = beforePointer < 0 ? words.size() : beforePointer;
          floor = words.size();
        }
        return i + 1;
      }
      case OPEN_BRACKET -> {
        beforeArray = beforeArray < 0 ? words.size() : beforeArray;
        return tokens.after(i);
      }
      case OPEN_PAREN -> {
        if (group < 0 && !endsWithCall()) {
          group = i;
          beforeGroup = words.size();
        }
        return tokens.after(i);
      }
      case TRAILER -> {
        return words.isEmpty() ? i : afterOptionalParentheses(i + 1);
      }
      default -> {
        boolean linkage = kind == Token.STRING && tokens.is(i - 1, "extern");
        return kind == Token.QUALIFIER || linkage ? i + 1 : i;
      }
    }
  }

  private int keyword(Token kind, int i) {
    floor = words.size();
    typedef |= kind == Token.TYPEDEF;
    typed |= kind != Token.TYPEDEF && kind != Token.SPECIFIER;
    if (kind == Token.TAG && !tokens.is(i - 1, Token.TAG)) {
      tag = i;
      beforeTag = words.size();
    }
    boolean hasOperand = kind == Token.DECLTYPE || tokens.is(i, "explicit");
    return hasOperand ? afterOptionalParentheses(i + 1) : i + 1;
  }

  private int afterOptionalParentheses(int i) {
    return tokens.is(i, Token.OPEN_PAREN) ? tokens.after(i) : i;
  }

  private boolean isVirtualSpecifier(int i) {
    return cpp
        && (tokens.is(i, "override") || tokens.is(i, "final"))
        && (endsWithCall() || (tag >= 0 && words.size() > beforeTag));
  }

  private boolean endsWithCall() {
    return !words.isEmpty() && words.get(words.size() - 1).isCall();
  }

  private int word(int start) {
    int i = start;
    int name = -1;
    boolean special = false;
    do {
      i += tokens.is(i, Token.SCOPE) ? 1 : 0;
      i += tokens.is(i, Token.TEMPLATE) ? 1 : 0;
      special = tokens.is(i, Token.TILDE);
      i += special ? 1 : 0;
      if (tokens.is(i, Token.OPERATOR)) {
        return operator(start, i);
      }
      if (!tokens.is(i, Token.NAME)) {
        return tokens.is(i, Token.STAR) ? i : start;
      }
      special |= tokens.same(i, name);
      name = i++;
      i = cpp && tokens.is(i, Token.LESS) ? Math.max(i, tokens.afterAngles(i)) : i;
    } while (tokens.is(i, Token.SCOPE));
    int to = opensDeclarator(i) ? i : afterOptionalParentheses(i);
    words.add(new Word(start, name, i, to, special));
    oldStyleBody = !cpp && to > i ? oldStyleBody(i, to) : -1;
    return to;
  }

  private int operator(int start, int keyword) {
    int open = keyword + 2;
    while (open < tokens.size()
        && !tokens.is(open, Token.OPEN_PAREN)
        && !tokens.is(open, Token.SEMICOLON)) {
      open++;
    }
    Token first = tokens.kind(keyword + 1);
    int to = afterOptionalParentheses(open);
    words.add(new Word(start, keyword, open, to, first == Token.NAME || first.startsType()));
    return to;
  }

  /** Whether this is {@code (*name)(...)} or the like, and no parameter list. */
  private boolean opensDeclarator(int open) {
    if (!tokens.is(open, Token.OPEN_PAREN)) {
      return false;
    }
    Token next = tokens.kind(tokens.after(open));
    return next == Token.OPEN_PAREN
        || (tokens.kind(open + 1).isPointer() && next == Token.OPEN_BRACKET)
        || (tokens.is(open + 1, Token.STAR) && tokens.is(tokens.after(open) + 1, Token.OPEN_PAREN));
  }

  private int oldStyleBody(int open, int to) {
    if (!tokens.kind(to).isWord() || to - open < 3) {
      return -1;
    }
    for (int i = open + 1; i < to; i += 2) {
      if (!tokens.is(i, Token.NAME) || !(tokens.is(i + 1, Token.COMMA) || i + 2 == to)) {
        return -1;
      }
    }
    int i = to;
    int limit = Math.min(tokens.size(), to + MAX_OLD_STYLE_TOKENS);
    boolean declares = false;
    for (; i < limit && !tokens.is(i, Token.OPEN_BRACE) && !tokens.is(i, Token.ASSIGN); i++) {
      if (tokens.is(i, Token.SEMICOLON) && !declares) {
        return -1;
      }
      for (int name = open + 1; name < to && name < open + 64 && !declares; name += 2) {
        declares = tokens.same(i, name);
      }
    }
    return tokens.is(i, Token.OPEN_BRACE) && tokens.is(i - 1, Token.SEMICOLON) ? i : -1;
  }

  int doubt(Word word) {
    boolean plain = word.from() != word.name() || word.open() != word.name() + 1;
    return plain ? Spelling.PLAIN : Spelling.doubt(tokens.text(word.name()));
  }

  /** Whether a word's parentheses hold what only a parameter list could. */
  boolean hasParameters(Word word) {
    int close = word.to() - 1;
    for (int i = word.open() + 1; i < close; i = tokens.after(i)) {
      Token kind = tokens.kind(i);
      if (kind.isLiteral() || kind == Token.DOT || kind == Token.ARROW) {
        return false;
      }
      Token next = tokens.kind(i + 1);
      boolean declares = kind == Token.NAME && (next == Token.NAME || next.isPointer());
      if (declares || kind.startsType() || kind == Token.ELLIPSIS) {
        return true;
      }
    }
    return close == word.open() + 1;
  }
}
