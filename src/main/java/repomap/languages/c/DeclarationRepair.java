package repomap.languages.c;

import java.util.Map;
import repomap.languages.c.Head.Word;

/** Goes through the declarations of a file, namespace or class, and masks the macros among them. */
final class DeclarationRepair {
  /** Where declarations stand. */
  enum Place {
    FILE,
    CLASS,
    BLOCK
  }

  private final Mask mask;
  private final Tokens tokens;
  private final boolean cpp;
  private final StatementRepair statements;
  private final Map<Integer, Integer> namespaceMacros;

  DeclarationRepair(Mask mask, boolean cpp) {
    this.mask = mask;
    this.tokens = mask.tokens;
    this.cpp = cpp;
    this.statements = new StatementRepair(mask, this, cpp);
    this.namespaceMacros = cpp ? NamespaceMacros.rewrite(mask) : Map.of();
  }

  void run() {
    declarations(0, tokens.size(), Place.FILE, -1);
  }

  private void declarations(int from, int to, Place place, int className) {
    for (int i = from; i < to; ) {
      i = Math.max(i + 1, declaration(i, to, place, className));
    }
  }

  /** Repairs the declaration that starts at a token, and returns the index after it. */
  private int declaration(int from, int to, Place place, int className) {
    if (tokens.is(from, Token.SEMICOLON)) {
      mask.erase(from, from + 1);
      return from + 1;
    }
    if (cpp && place == Place.FILE && isModuleLine(from)) {
      int end = endOfStatement(from, to);
      mask.erase(from, end);
      return end;
    }
    SpreadDeclaration spread =
        SpreadDeclaration.at(
            tokens,
            tokens.is(from, Token.TYPEDEF) || tokens.is(from, Token.SPECIFIER) ? from + 1 : from,
            cpp);
    if (spread != null) {
      int end = spread.unwrap(mask, cpp);
      parameters(spread.parameters());
      return tokens.is(end, Token.OPEN_BRACE) ? body(end) : end;
    }
    if (wrapsDeclaration(from)) {
      int close = tokens.after(from + 1) - 1;
      int end = tokens.endOfItem(from + 2, close);
      mask.hide(from, from + 1);
      mask.erase(from + 1, from + 2);
      mask.erase(end, close + 1);
      declarators(new Head(tokens, from + 2, cpp), end, place, className);
      return body(close + 1);
    }
    Head head = new Head(tokens, from, cpp);
    for (Word word : head.words) {
      Integer after = namespaceMacros.get(word.from());
      if (after != null) {
        mask.hide(from, word.from());
        return after;
      }
    }
    int end = head.end;
    Token stop = tokens.kind(end);
    boolean lone = head.words.size() == 1 && end == from + 1;
    if (stop == Token.COLON && lone && !tokens.is(end + 1, Token.NUMBER)) {
      mask.hide(from, end + 1);
      return end + 1;
    }
    if (stop == Token.OPEN_BRACE && tokens.is(end - 1, Token.STRING)) {
      hideWords(head);
      return end + 1;
    }
    if (stop == Token.TEMPLATE && !tokens.is(end + 1, Token.LESS)) {
      // An explicit instantiation defines no name.
      int after = endOfStatement(end, to);
      mask.hide(from, after);
      return after;
    }
    if (place == Place.FILE && stop == Token.ASSIGN && tokens.is(end + 1, "delete") && cpp) {
      mask.erase(end, end + 2);
    }
    if (startsAfresh(end)) {
      hideWords(head);
      return keyword(end, to);
    }
    return declarators(head, to, place, className);
  }

  /** Whether it is like {@code DEPRECATED(int f(void));}, with or without a body. */
  private boolean wrapsDeclaration(int macro) {
    if (!isName(macro)
        || !tokens.is(macro + 1, Token.OPEN_PAREN)
        || !Spelling.isCapitals(tokens.text(macro))) {
      return false;
    }
    Token next = tokens.kind(tokens.after(macro + 1));
    Head inner = new Head(tokens, macro + 2, cpp);
    int last = inner.words.size() - 1;
    return (next == Token.SEMICOLON || next == Token.OPEN_BRACE)
        && last >= (inner.typed ? 0 : 1)
        && inner.words.get(last).isCall()
        && inner.group < 0
        && inner.end == tokens.endOfItem(macro + 2, tokens.after(macro + 1) - 1);
  }

  private boolean isModuleLine(int i) {
    return (tokens.is(i, "module") || tokens.is(i, "import"))
        && !tokens.kind(i + 1).isPointer()
        && !tokens.is(i + 1, Token.SCOPE)
        && !tokens.is(i + 2, Token.OPEN_PAREN);
  }

  /** Whether any words before this token are macro statements. */
  private boolean startsAfresh(int i) {
    return switch (tokens.kind(i)) {
      case TEMPLATE, NAMESPACE, ACCESS, CLOSE_BRACE, END -> true;
      default -> tokens.is(i, "using");
    };
  }

  private void hideWords(Head head) {
    // A declaration that is cut short, as while it is being typed, is left to the parser.
    if (!head.typed) {
      for (Word word : head.words) {
        mask.hide(word.from(), word.to());
      }
    }
  }

  private int keyword(int at, int to) {
    int next = at + 1;
    switch (tokens.kind(at)) {
      case TEMPLATE -> {
        return tokens.is(next, Token.LESS) ? Math.max(next, tokens.afterAngles(next)) : next;
      }
      case ACCESS -> {
        int colon = tokens.is(next, Token.NAME) ? next + 1 : next;
        mask.erase(next, colon);
        return colon + 1;
      }
      case NAMESPACE -> {
        Head name = new Head(tokens, next, cpp);
        HeadRepair repair = new HeadRepair(mask, name, true);
        repair.choose(-1);
        repair.apply();
        return tokens.is(name.end, Token.ASSIGN) ? endOfStatement(name.end, to) : name.end + 1;
      }
      case KEYWORD -> {
        return endOfStatement(at, to);
      }
      default -> {
        return tokens.is(next, Token.SEMICOLON) ? next : at;
      }
    }
  }

  /** Repairs a declaration from its first head on, and returns the index after it. */
  int declarators(Head first, int to, Place place, int className) {
    Head head = first;
    for (boolean continued = false; ; continued = true) {
      HeadRepair repair = new HeadRepair(mask, head, continued);
      int body = classBody(head, to);
      int next;
      if (body >= 0 && repair.chooseClass()) {
        next = members(head, repair, body);
      } else {
        repair.choose(className);
        if (!repair.hasType() || isLoneName(head, repair, continued)) {
          return place == Place.BLOCK ? head.end : withoutType(head, repair, to, place);
        }
        int parameters = repair.apply();
        if (place == Place.BLOCK) {
          statements.constructorArguments(head, parameters);
          return head.end;
        }
        parameters(parameters);
        if (head.group >= 0 && parameters == head.group + 3 && isName(head.group + 1)) {
          // The grammar would read `type (name)(a *b);` as two calls.
          mask.erase(head.group, head.group + 1);
          mask.erase(head.group + 2, parameters);
        }
        next = rest(head, to);
        if (!tokens.is(next - 1, Token.COMMA)) {
          return next;
        }
      }
      if (next >= to) {
        return next;
      }
      head = new Head(tokens, next, cpp);
    }
  }

  private boolean isLoneName(Head head, HeadRepair repair, boolean continued) {
    return !continued
        && repair.name() < 0
        && !head.typed
        && head.group < 0
        && !tokens.is(head.from, "friend")
        && tokens.is(head.end, Token.SEMICOLON);
  }

  /** The brace that would open the members if this head were that of a class, or -1. */
  private int classBody(Head head, int to) {
    int i = head.end;
    if (head.tag >= 0 && tokens.is(i, Token.COLON)) {
      while (i < to && !tokens.is(i, Token.OPEN_BRACE) && !tokens.is(i, Token.SEMICOLON)) {
        i = tokens.after(i);
      }
    }
    return head.tag >= 0 && tokens.is(i, Token.OPEN_BRACE) ? i : -1;
  }

  private int members(Head head, HeadRepair repair, int brace) {
    repair.apply();
    int close = tokens.after(brace) - 1;
    if (tokens.is(head.tag, "enum")) {
      if (head.end < brace) {
        mask.hide(head.end, brace);
      }
      enumerators(brace + 1, close);
    } else {
      int name = repair.name() < 0 ? -1 : head.words.get(repair.name()).name();
      declarations(brace + 1, close, Place.CLASS, name);
    }
    return close + 1;
  }

  private void enumerators(int from, int to) {
    for (int i = from; i < to; ) {
      int end = tokens.endOfItem(i, to);
      boolean named = false;
      while (i < end && tokens.is(i, Token.NAME)) {
        int next = tokens.is(i + 1, Token.OPEN_PAREN) ? tokens.after(i + 1) : i + 1;
        boolean beforeName = next < end && tokens.startsLine(next) && isName(next);
        if (named || next > i + 1 || (beforeName && Spelling.isCapitals(tokens.text(i)))) {
          mask.hide(i, next);
        } else {
          named = true;
        }
        i = next;
      }
      if (!named) {
        mask.hide(i, Math.min(to, end + 1));
      } else {
        statements.run(i, end);
      }
      i = end + 1;
    }
  }

  private boolean isName(int i) {
    return tokens.is(i, Token.NAME);
  }

  /** A macro that stands for declarations, or heads a body; or a function of implicit type. */
  private int withoutType(Head head, HeadRepair repair, int to, Place place) {
    int brace = head.oldStyleBody >= 0 ? head.oldStyleBody : head.end;
    Word name = repair.name() < 0 ? null : head.words.get(repair.name());
    if (!tokens.is(brace, Token.OPEN_BRACE) || name == null) {
      boolean call = tokens.is(head.end, Token.SEMICOLON) || tokens.is(head.end, Token.ASSIGN);
      if (!call || head.words.isEmpty()) {
        return rest(head, to);
      }
      if (name != null && definesVariable(head, name)) {
        mask.erase(name.open(), name.open() + 1);
        mask.erase(name.to() - 1, name.to());
        return rest(head, to);
      }
      int end = endOfStatement(head.end, to);
      hideWords(head);
      mask.hide(head.end, end);
      mask.erase(head.from, end);
      return end;
    }
    repair.apply();
    if (place == Place.FILE) {
      mask.erase(head.from, brace);
      mask.heads.put(tokens.start(brace), name.name());
    } else if (!head.hasParameters(name)) {
      mask.hide(name.open() + 1, name.to() - 1);
    }
    return body(brace);
  }

  private int body(int brace) {
    statements.run(brace, tokens.after(brace));
    return tokens.after(brace);
  }

  /** Whether it is like {@code static DEFINE_MUTEX(lock)}, whose macro then reads as a type. */
  private boolean definesVariable(Head head, Word macro) {
    String name = tokens.text(macro.name());
    return tokens.is(head.from, "static")
        && head.words.size() == 1
        && macro.to() == macro.open() + 3
        && isName(macro.open() + 1)
        && (name.startsWith("DEFINE_") || name.startsWith("DECLARE_") || name.endsWith("_HEAD"));
  }

  private void parameters(int open) {
    int close = open < 0 ? open : tokens.after(open) - 1;
    for (int i = open + 1; i < close; ) {
      Head head = new Head(tokens, i, cpp);
      if (head.words.size() > 1 || (head.typed && head.beforePointer > 0) || head.group >= 0) {
        HeadRepair repair = new HeadRepair(mask, head, false);
        repair.choose(-1);
        parameters(repair.apply());
      }
      i = tokens.endOfItem(head.end, close) + 1;
    }
  }

  /** Repairs what follows a head, up to and with a comma, a semicolon or a function's body. */
  private int rest(Head head, int to) {
    if (head.oldStyleBody >= 0) {
      return oldStyleBody(head);
    }
    boolean assigned = tokens.is(head.end, Token.ASSIGN);
    boolean function = !assigned && (head.group >= 0 || head.words.stream().anyMatch(Word::isCall));
    boolean initializers = false;
    int i = head.end;
    while (i < to && !tokens.is(i, Token.SEMICOLON)) {
      Token kind = tokens.kind(i);
      initializers |= function && kind == Token.COLON;
      boolean initializer = initializers && (isName(i - 1) || tokens.is(i - 1, Token.GREATER));
      boolean lastOfList = kind == Token.COMMA && !initializers && (!cpp || i == head.end);
      if (lastOfList || (kind == Token.OPEN_BRACE && !assigned && !initializer)) {
        break;
      }
      i = tokens.after(i);
    }
    int end = Math.min(to, tokens.after(i));
    statements.run(initializers ? i : head.end, end);
    boolean braced = tokens.is(i, Token.OPEN_BRACE) && !function;
    return braced && tokens.is(end, Token.SEMICOLON) ? end + 1 : end;
  }

  /** Moves the brace before the parameters' declarations, which then read as locals. */
  private int oldStyleBody(Head head) {
    int brace = head.oldStyleBody;
    int gap = tokens.start(head.end) - 1;
    if (mask.text[gap] == ' ') {
      mask.erase(brace, brace + 1);
      mask.text[gap] = '{';
    }
    statements.run(head.end, tokens.after(brace));
    return tokens.after(brace);
  }

  private int endOfStatement(int from, int to) {
    int i = from;
    while (i < to && !tokens.is(i, Token.SEMICOLON)) {
      i = tokens.after(i);
    }
    return Math.min(i + 1, to);
  }
}
