package repomap.languages.c;

import repomap.languages.c.DeclarationRepair.Place;
import repomap.model.Space;

/**
 * Masks the macros in bodies and initialisers that are no expressions: loops, statements without a
 * semicolon, and calls that take types or operators. The parser's own recovery from these is slow,
 * and often takes the neighbours with it.
 */
final class StatementRepair {
  private final Mask mask;
  private final Tokens tokens;
  private final DeclarationRepair declarations;
  private final boolean cpp;

  StatementRepair(Mask mask, DeclarationRepair declarations, boolean cpp) {
    this.mask = mask;
    this.tokens = mask.tokens;
    this.declarations = declarations;
    this.cpp = cpp;
  }

  void run(int from, int to) {
    boolean afterMacro = false;
    for (int i = from; i < to; ) {
      Token kind = tokens.kind(i);
      Token before = afterMacro ? Token.SEMICOLON : tokens.kind(i - 1);
      int next = kind == Token.NAME && mayPrecedeStatement(before) ? macroStatement(i, before) : i;
      afterMacro = next > i;
      if (!afterMacro && isBoundary(before) && startsDeclaration(i)) {
        next = declaration(i, to);
      }
      if (next == i && kind == Token.NAME && tokens.is(i + 1, Token.OPEN_PAREN)) {
        next = arguments(i);
      } else if (kind == Token.ELLIPSIS && isRange(i)) {
        mask.replace(i, '-');
      }
      i = Math.max(next, i + 1);
    }
  }

  private static boolean isBoundary(Token before) {
    return before == Token.SEMICOLON || before == Token.OPEN_BRACE || before == Token.CLOSE_BRACE;
  }

  private static boolean mayPrecedeStatement(Token before) {
    return switch (before) {
      case CLOSE_PAREN, COLON, COMMA, ELSE -> true;
      default -> isBoundary(before);
    };
  }

  /** Whether it is the ellipsis of {@code case 1 ... 3}. */
  private boolean isRange(int i) {
    Token next = tokens.kind(i + 1);
    return next.isLiteral() || (!cpp && (next == Token.NAME || next == Token.OPEN_PAREN));
  }

  /** Hides a macro that a statement follows with no semicolon between; returns what is next. */
  private int macroStatement(int name, Token before) {
    boolean call = tokens.is(name + 1, Token.OPEN_PAREN);
    int end = call ? tokens.after(name + 1) : name + 1;
    Token next = tokens.kind(end);
    boolean hidden;
    if (next == Token.OPEN_BRACE) {
      boolean constructs = cpp && !tokens.startsLine(end) && !tokens.text(name).startsWith("__");
      hidden = call || (!constructs && isBoundary(before) && isMacro(name));
    } else if (next == Token.CLOSE_BRACE) {
      boolean ownLine = before == Token.CLOSE_BRACE || (call && tokens.startsLine(name));
      hidden = before == Token.SEMICOLON || (ownLine && before != Token.COMMA && isMacro(name));
    } else if (next == Token.COLON) {
      // It makes a label: CASE(ADD):
      hidden =
          call
              && (isBoundary(before) || before == Token.COLON)
              && tokens.startsLine(name)
              && isMacro(name);
      end += hidden ? 1 : 0;
    } else if (!next.isWord() || isInfixWord(end)) {
      hidden = false;
    } else if (tokens.startsLine(end)) {
      hidden = call || isMacro(name);
    } else {
      hidden = call && (next != Token.NAME || tokens.is(end + 1, Token.OPEN_PAREN));
    }
    if (hidden) {
      mask.hideCode(name, end);
    }
    return hidden ? end : name;
  }

  private boolean isInfixWord(int i) {
    return tokens.is(i, "and") || tokens.is(i, "or") || tokens.is(i, Token.QUALIFIER);
  }

  private boolean isMacro(int name) {
    return Spelling.doubt(tokens.text(name)) > Spelling.PLAIN;
  }

  private boolean startsDeclaration(int i) {
    Token kind = tokens.kind(i);
    Token next = tokens.kind(i + 1);
    if (kind == Token.NAME) {
      return next.isWord() || next == Token.SCOPE || (cpp && next == Token.LESS);
    }
    return kind.startsType() || kind == Token.SPECIFIER || kind == Token.TYPEDEF;
  }

  private int declaration(int from, int to) {
    Head head = new Head(tokens, from, cpp);
    boolean declares =
        switch (tokens.kind(head.end)) {
          case SEMICOLON, ASSIGN, COMMA, OPEN_BRACE, COLON -> head.typed || head.words.size() > 1;
          default -> false;
        };
    if (!declares || (!head.typed && head.words.get(0).isCall())) {
      return from;
    }
    int end = declarations.declarators(head, to, Place.BLOCK, -1);
    if (end == head.end) {
      for (Head.Word word : head.words) {
        run(word.open(), word.to());
      }
    }
    return end;
  }

  /** Writes {@code Lock lock(mutex);} with braces, so that it is not read as a prototype. */
  void constructorArguments(Head head, int open) {
    if (cpp
        && open >= 0
        && head.group < 0
        && tokens.is(open + 1, Token.NAME)
        && !tokens.is(open + 2, Token.NAME)
        && tokens.after(open) == head.end
        && !tokens.is(head.end, Token.OPEN_BRACE)) {
      mask.replace(open, '{');
      mask.replace(head.end - 1, '}');
    }
  }

  /** Makes an expression of each argument, and returns the index of what is next to repair. */
  private int arguments(int callee) {
    int close = tokens.after(callee + 1) - 1;
    for (int i = callee + 2; i < close; i = tokens.after(i)) {
      boolean asmOperand = tokens.is(i, Token.STRING) && tokens.is(i + 1, Token.OPEN_PAREN);
      if (asmOperand
          || tokens.is(i, Token.SEMICOLON)
          || tokens.is(i, "return")
          || tokens.is(i, "goto")) {
        mask.hideCode(callee + 2, close);
        return close;
      }
    }
    if (tokens.is(callee, "offsetof")) {
      // The grammar takes one field here, and not a path of them.
      int rest = Math.min(close, tokens.endOfItem(callee + 2, close) + 2);
      mask.erase(rest, close);
      return close;
    }
    for (int i = callee + 2, end; i < close; i = end + 1) {
      end = tokens.endOfItem(i, close);
      if (isOperator(i, end) && !tokens.is(close + 1, Token.OPEN_PAREN)) {
        mask.erase(i, end);
        mask.replace(i, '0');
      } else if (tokens.kind(i).startsType() || tokens.is(end - 1, Token.STAR)) {
        typeArgument(i, end);
      } else if (end > i + 1 && areMacros(i, end)) {
        mask.hide(i + 1, end);
      }
    }
    return callee;
  }

  private boolean areMacros(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!tokens.is(i, Token.NAME)) {
        return false;
      }
    }
    return isMacro(to - 1);
  }

  private boolean isOperator(int from, int to) {
    for (int i = from; i < to; i++) {
      Token kind = tokens.kind(i);
      if (kind.isWord() || kind.isLiteral() || kind.opens() || kind == Token.ELLIPSIS) {
        return false;
      }
    }
    return from < to;
  }

  /** Cuts {@code const struct node *} down to its one name, or to a number if it has none. */
  private void typeArgument(int from, int to) {
    int name = -1;
    for (int i = from; i < to; i++) {
      if (tokens.is(i, Token.NAME) && name < 0) {
        name = i;
      } else if (!tokens.kind(i).startsType() && !tokens.is(i, Token.STAR)) {
        return;
      }
    }
    if (name < 0 || tokens.is(name - 1, Token.PRIMITIVE) || tokens.is(name - 1, Token.STAR)) {
      mask.erase(from, to);
      mask.replace(from, '0');
    } else {
      mask.erase(from, name);
      mask.erase(name + 1, to);
      Space space = tokens.is(name - 1, Token.TAG) ? Space.TAG : Space.TYPE;
      mask.typeArguments.put(tokens.start(name), space);
    }
  }
}
