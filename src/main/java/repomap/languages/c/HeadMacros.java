package repomap.languages.c;

import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;

/**
 * The macros that end in a function's head, as {@code #define COMMAND(name) int do_##name(Vm *vm)}
 * does. The bodies that follow them, in any file, use parameters that only the macro declares.
 */
final class HeadMacros {
  /** The member of such a macro's value whose own members are the parameters. */
  static final String PARAMETERS = "<parameters>";

  private HeadMacros() {}

  /** Unknown unless the macro's body ends in a head. */
  static Expr value(CExtractor file, Fragment body) {
    Tokens tokens = body.tokens();
    int open = body.from();
    while (tokens.after(open) < body.to()) {
      open = tokens.after(open);
    }
    int close = body.to() - 1;
    if (!tokens.is(open, Token.OPEN_PAREN)
        || !followsTypeAndName(body, open)
        || !declaresParameters(tokens, open, close)) {
      return Expr.UNKNOWN;
    }
    Scope top = file.facts.top();
    Definition holder = top.anonymous(Kind.CLASS, file.root).range(body.start(), body.start());
    for (int i = open + 1, end; i < close; i = end + 1) {
      end = tokens.endOfItem(i, close);
      int start = tokens.start(end - 1);
      holder
          .member(Kind.FIELD, tokens.text(end - 1), start, file.root)
          .range(start, tokens.end(end - 1))
          .type("", type(tokens, i, end - 1, top));
    }
    Expr value = holder.reference().instance();
    holder
        .member(Kind.FIELD, PARAMETERS, body.start(), file.root)
        .range(body.start(), body.start())
        .type("", value);
    return value;
  }

  private static boolean followsTypeAndName(Fragment body, int open) {
    Tokens tokens = body.tokens();
    int name = open - 1;
    while (name > body.from() && (tokens.is(name - 1, Token.HASH) || tokens.is(name, Token.HASH))) {
      name--;
    }
    Token before = tokens.kind(name - 1);
    return name > body.from()
        && tokens.is(name, Token.NAME)
        && (before == Token.NAME || before == Token.PRIMITIVE || before.isPointer());
  }

  private static boolean declaresParameters(Tokens tokens, int open, int close) {
    for (int i = open + 1, end; i < close; i = end + 1) {
      end = tokens.endOfItem(i, close);
      Token last = tokens.kind(end - 2);
      if (end < i + 2 || !tokens.is(end - 1, Token.NAME) || !(last.isWord() || last.isPointer())) {
        return false;
      }
    }
    return close > open + 1;
  }

  /** A value of the type, if one plain name spells it. */
  private static Expr type(Tokens tokens, int from, int to, Scope top) {
    int name = to - 1;
    while (name > from && (tokens.kind(name).isPointer() || tokens.is(name, Token.QUALIFIER))) {
      name--;
    }
    boolean plain = name == from || tokens.kind(name - 1).isWord();
    Space space = tokens.is(name - 1, Token.TAG) ? Space.TAG : Space.TYPE;
    return plain && tokens.is(name, Token.NAME)
        ? top.name(tokens.text(name), tokens.start(name), space).instance()
        : Expr.UNKNOWN;
  }
}
