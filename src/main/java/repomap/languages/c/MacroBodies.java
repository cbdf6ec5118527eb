package repomap.languages.c;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter.Form;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * Defines the functions whose heads have no type, and were masked: {@code TEST(Suite, Name)},
 * {@code SYSCALL_DEFINE1(close, int, fd)}, and old C's {@code main(argc, argv)}.
 */
final class MacroBodies {
  private final CExtractor file;
  private final Tokens tokens;
  private final Node body;
  private final Scope scope;
  private final int head;
  private final int close;

  /** The last name in each argument. */
  private final List<Integer> names = new ArrayList<>();

  MacroBodies(CExtractor file, int head, Node body, Scope scope) {
    this.file = file;
    this.tokens = file.mask.tokens;
    this.head = head;
    this.body = body;
    this.scope = scope;
    this.close = Math.max(head + 1, tokens.after(head + 1) - 1);
    for (int i = head + 2; i < close; i++) {
      i = tokens.endOfItem(i, close);
      if (tokens.is(i - 1, Token.NAME)) {
        names.add(i - 1);
      }
    }
  }

  void define() {
    String macro = tokens.text(head);
    if (Tests.namesSuite(macro) && names.size() >= 2) {
      testOfSuite(macro);
      return;
    }
    boolean isMacro = Spelling.doubt(macro) > Spelling.PLAIN;
    Definition function = define(Kind.FUNCTION, head);
    file.publish(function, tokens.start(head), isMacro || tokens.is(head - 1, "static"));
    if (isMacro) {
      // Having an owner keeps the function from being a name that would hide the macro.
      Expr named = scope.use(macro, tokens.start(head), Space.CALLEE);
      function.owner("", Expr.first(named.call(List.of()).member(HeadMacros.PARAMETERS), named));
      file.tests.macro(macro);
    }
    Scope inside = scope.enter(function);
    for (int name : names) {
      function.parameter(tokens.text(name), Form.REQUIRED, "", "", Expr.UNKNOWN);
      inside.declare(tokens.text(name), tokens.start(name), Expr.UNKNOWN, tokens.start(name));
    }
    int brace = close + 1;
    while (tokens.start(brace) < body.start()) {
      brace++;
    }
    new FragmentReader(file, new Fragment(tokens, head + 1, brace, false), inside)
        .declareIn(inside);
    file.functions.body(function.with(Trait.TYPED), body, Expr.UNKNOWN, inside);
  }

  private void testOfSuite(String macro) {
    int suite = names.get(0);
    String suiteName = tokens.text(suite);
    Expr owner = scope.use(macro, tokens.start(head), Space.CALLEE);
    if (Tests.hasFixture(macro)) {
      owner = scope.use(suiteName, tokens.start(suite), Space.TYPE);
    }
    Definition test = define(Kind.METHOD, names.get(1)).owner(suiteName + "::", owner);
    file.publish(test.with(Trait.TYPED), tokens.start(head), true);
    file.tests.method(macro, suiteName);
    file.functions.body(test, body, test.self(), scope.enter(test));
  }

  private Definition define(Kind kind, int name) {
    return scope
        .define(kind, tokens.text(name), tokens.start(name), body)
        .range(tokens.start(head), body.end());
  }
}
