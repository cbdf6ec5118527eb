package repomap.languages.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;

/**
 * Finds the uses in tokens that need not be a whole construct, as a macro's body need not: names,
 * member chains, calls, casts and simple declarations. It passes over whatever else it meets.
 */
final class FragmentReader {
  /** A variable or field that the tokens declare. */
  record Declared(int name, String typeText, Expr type) {}

  private static final int MAX_DEPTH = 100;

  private final CExtractor file;
  private final Tokens tokens;
  private final Fragment fragment;
  private final List<Declared> declared = new ArrayList<>(0);
  private Scope scope;
  private boolean ownsScope;
  private boolean recording = true;
  private boolean hasStatements;
  private int depth;
  private int at;

  FragmentReader(CExtractor file, Fragment fragment, Scope scope) {
    this.file = file;
    this.tokens = fragment.tokens();
    this.fragment = fragment;
    this.scope = scope;
  }

  /** Records the uses, and returns the value if the tokens are an expression. */
  Expr read() {
    for (int i = fragment.from(); i < fragment.to() && !hasStatements; i++) {
      hasStatements = tokens.is(i, Token.SEMICOLON);
    }
    List<Expr> items = items(fragment.from(), fragment.to());
    return items.isEmpty() ? Expr.UNKNOWN : items.get(items.size() - 1);
  }

  /** Reads tokens whose declarations are to be locals of the given scope. */
  Expr declareIn(Scope inside) {
    scope = inside;
    ownsScope = true;
    return read();
  }

  /** The outermost declarations, without recording any use. */
  List<Declared> declarations() {
    recording = false;
    read();
    return declared;
  }

  /** Reads a list, and returns the value of each item. */
  private List<Expr> items(int from, int to) {
    List<Expr> items = new ArrayList<>(2);
    if (++depth < MAX_DEPTH) {
      for (at = from; at < to; at++) {
        items.add(item(to));
      }
    }
    depth--;
    at = to;
    return items;
  }

  /** Reads up to a comma. The value is the last statement's, or that of a sum's first term. */
  private Expr item(int to) {
    Expr value = Expr.UNKNOWN;
    boolean wanted = true;
    boolean atStart = true;
    while (at < to && !tokens.is(at, Token.COMMA)) {
      Token kind = tokens.kind(at);
      Expr type = atStart || kind.startsType() ? declaration(to) : null;
      atStart = kind == Token.SEMICOLON || kind == Token.OPEN_BRACE || kind == Token.SPECIFIER;
      if (type != null || startsOperand(kind)) {
        Expr operand = type != null ? type : operand(to);
        value = wanted ? operand : value;
        wanted = false;
        continue;
      }
      if (kind == Token.SEMICOLON || kind == Token.QUESTION) {
        wanted = true;
      } else if (!wanted && kind != Token.SIGN && kind != Token.COLON && kind != Token.ASSIGN) {
        value = Expr.UNKNOWN;
      }
      boolean skipsName = kind == Token.HASH || kind == Token.DOT || tokens.is(at, "goto");
      at += skipsName && tokens.is(at + 1, Token.NAME) ? 2 : 1;
    }
    return value;
  }

  private boolean startsOperand(Token kind) {
    return kind == Token.NAME || kind.opens() || tokens.is(at, "this");
  }

  /** Reads a type and any names that it declares; null, having read nothing, if there is none. */
  private @Nullable Expr declaration(int to) {
    int from = at;
    int name = -1;
    boolean keyword = false;
    int i = from;
    for (; i < to; i++) {
      Token kind = tokens.kind(i);
      boolean tagged = tokens.is(i - 1, Token.TAG) && i > from;
      if (kind == Token.NAME && name < 0 && (!keyword || tagged)) {
        name = i;
      } else if (!kind.startsType()) {
        break;
      }
      keyword |= kind == Token.PRIMITIVE || kind == Token.TAG;
    }
    int end = afterPointers(i, to);
    boolean declares =
        end < to && tokens.is(end, Token.NAME) && endsDeclarator(end + 1, to, keyword, end > i);
    boolean typeOnly = keyword || tokens.is(from, Token.QUALIFIER) || (end == to && end > i);
    if (i == from || !(declares || typeOnly)) {
      return null;
    }
    boolean pasted = tokens.is(i, Token.HASH);
    Space space = tokens.is(name - 1, Token.TAG) ? Space.TAG : Space.ANY;
    Expr named = name < 0 || pasted ? Expr.UNKNOWN : use(name, space);
    Expr type = Expr.first(named.instance(), named);
    at = end;
    if (declares) {
      declare(from, end, type);
    }
    while (declares && hasStatements && depth == 1 && tokens.is(at, Token.COMMA)) {
      int next = afterPointers(at + 1, to);
      if (!tokens.is(next, Token.NAME)) {
        break;
      }
      declare(from, next, type);
    }
    return declares ? Expr.UNKNOWN : type;
  }

  private int afterPointers(int from, int to) {
    int i = from;
    while (i < to && (tokens.is(i, Token.STAR) || tokens.is(i, Token.QUALIFIER))) {
      i++;
    }
    return i;
  }

  /** Whether what follows a name shows that it is being declared, and is not a factor. */
  private boolean endsDeclarator(int next, int to, boolean keyword, boolean starred) {
    Token kind = next < to ? tokens.kind(next) : Token.END;
    return switch (kind) {
      case ASSIGN -> true;
      case SEMICOLON, OPEN_BRACKET, COLON -> keyword || hasStatements;
      case END, COMMA -> keyword || (hasStatements && (depth == 1 || !starred));
      default -> keyword && kind != Token.HASH;
    };
  }

  private void declare(int from, int name, Expr type) {
    at = name + 1;
    if (!recording) {
      if (depth == 1 && !tokens.is(at, Token.OPEN_PAREN)) {
        declared.add(new Declared(name, TypeText.tidy(tokens.text(from, name)), type));
      }
      return;
    }
    if (!ownsScope) {
      scope = scope.block(file.root);
      ownsScope = true;
    }
    scope.declare(tokens.text(name), tokens.start(name), type, tokens.start(name));
  }

  private Expr operand(int to) {
    Token kind = tokens.kind(at);
    if (kind == Token.NAME) {
      int name = at++;
      if (tokens.is(at, Token.HASH) && at < to) {
        return Expr.UNKNOWN;
      }
      return postfix(use(name, Space.ANY), name, to);
    }
    if (!kind.opens()) {
      at++;
      return postfix(file.functions.self(), -1, to);
    }
    int open = at;
    List<Expr> inner = group(to);
    Expr value = inner.isEmpty() ? Expr.UNKNOWN : inner.get(inner.size() - 1);
    if (kind == Token.OPEN_PAREN && isCast(open, to)) {
      at += tokens.kind(at).isPointer() ? 1 : 0;
      if (at < to && depth < MAX_DEPTH && startsOperand(tokens.kind(at))) {
        depth++;
        operand(to);
        depth--;
      }
      return Expr.first(value.instance(), value);
    }
    return kind == Token.OPEN_PAREN ? postfix(value, -1, to) : value;
  }

  /** Whether the parentheses just read hold a type, and an operand follows them. */
  private boolean isCast(int open, int to) {
    Token next = at < to ? tokens.kind(at) : Token.END;
    boolean type = tokens.kind(open + 1).startsType() || tokens.is(at - 2, Token.STAR);
    boolean lone = at == open + 3 && !tokens.is(open - 1, Token.KEYWORD);
    return (type && !tokens.is(open - 1, Token.KEYWORD) && next != Token.END)
        || (lone && (next == Token.NAME || next == Token.OPEN_PAREN || next.isLiteral()));
  }

  private List<Expr> group(int to) {
    int after = Math.min(to, tokens.after(at));
    List<Expr> inner = after > at + 1 ? items(at + 1, after - 1) : List.of();
    at = after;
    return inner;
  }

  /** {@code name} is the token that gave the first value, or -1. */
  private Expr postfix(Expr first, int name, int to) {
    Expr value = first;
    while (at < to) {
      Token kind = tokens.kind(at);
      boolean selects = kind == Token.DOT || kind == Token.ARROW || kind == Token.SCOPE;
      if (selects && at + 1 < to && tokens.is(at + 1, Token.NAME)) {
        value = member(value, at + 1, kind == Token.SCOPE);
        at += 2;
      } else if (kind == Token.OPEN_PAREN) {
        List<Expr> arguments = at == name + 1 ? arguments(name, to) : group(to);
        value = fragment.runs() && recording ? scope.call(value, arguments) : value.call(arguments);
      } else if (kind == Token.OPEN_BRACKET) {
        group(to);
      } else {
        break;
      }
    }
    return value;
  }

  private List<Expr> arguments(int callee, int to) {
    int after = Math.min(to, tokens.after(at));
    String macro = tokens.text(callee);
    boolean endsWithName = tokens.is(after - 2, Token.NAME) && tokens.is(after - 3, Token.COMMA);
    if (!endsWithName || after < at + 7 || !MemberMacros.endsWithMember(macro, 3)) {
      return group(to);
    }
    List<Expr> arguments = items(at + 1, after - 3);
    if (arguments.size() > 1) {
      arguments.add(member(MemberMacros.holder(macro, arguments), after - 2, false));
    }
    at = after;
    return arguments;
  }

  private Expr use(int name, Space space) {
    String text = tokens.text(name);
    int offset = tokens.start(name);
    return recording ? scope.use(text, offset, space) : scope.name(text, offset, space);
  }

  private Expr member(Expr receiver, int name, boolean qualified) {
    String text = tokens.text(name);
    if (!recording || tokens.is(name + 1, Token.HASH) || file.macros.isParameter(text)) {
      return Expr.UNKNOWN;
    }
    Expr member = scope.member(receiver, text, tokens.start(name), Space.ANY);
    return qualified ? member : file.macros.orOwnField(member, text);
  }
}
