package repomap.languages.c;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.c.Preprocessor.Define;
import repomap.model.Kind;
import repomap.model.Trait;

/** The macros that open a namespace, close one, or stand for its name. */
final class NamespaceMacros {
  private static final String KEYWORD = "namespace";

  private NamespaceMacros() {}

  /**
   * Writes each {@code BEGIN_NAMESPACE(name)} and its {@code END_NAMESPACE} as what they mean.
   * Returns the index after each of them, by its first token.
   */
  static Map<Integer, Integer> rewrite(Mask mask) {
    Map<Integer, Integer> rewritten = new HashMap<>();
    rewrite(mask, 0, mask.tokens.size(), rewritten);
    return rewritten;
  }

  private static void rewrite(Mask mask, int from, int to, Map<Integer, Integer> rewritten) {
    Tokens tokens = mask.tokens;
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = from; i < to; i = tokens.after(i)) {
      if (tokens.is(i, Token.OPEN_BRACE) && tokens.is(i - 2, Token.NAMESPACE)) {
        rewrite(mask, i + 1, tokens.after(i) - 1, rewritten);
      } else if (isMacro(tokens, i, "BEGIN")) {
        open.push(i);
      } else if (!open.isEmpty() && isMacro(tokens, i, "END")) {
        int begin = open.pop();
        if (tokens.is(begin + 2, Token.NAME) && end(tokens, begin) == begin + 4) {
          mask.hide(begin, begin + 1);
          mask.erase(begin + 1, begin + 2);
          mask.replace(begin, KEYWORD);
          mask.replace(begin + 3, '{');
          mask.hide(i, i + 1);
          mask.erase(i, end(tokens, i));
          mask.replace(i, '}');
          rewritten.put(begin, begin + 4);
          rewritten.put(i, end(tokens, i));
        }
      }
    }
  }

  private static int end(Tokens tokens, int macro) {
    return tokens.is(macro + 1, Token.OPEN_PAREN) ? tokens.after(macro + 1) : macro + 1;
  }

  private static boolean isMacro(Tokens tokens, int i, String word) {
    String name =
        tokens.is(i, Token.NAME) && tokens.end(i) - tokens.start(i) > KEYWORD.length()
            ? tokens.text(i)
            : "";
    return name.contains("NAMESPACE") && name.contains(word) && tokens.startsLine(i);
  }

  /**
   * Other files' code between such macros is read as if it stood outside them. So each namespace
   * that a macro leaves open is made to hold the top level's names, and the reverse.
   */
  static void defineOpened(CExtractor file, Tokens tokens, Define define) {
    Scope top = file.facts.top();
    for (int i = define.name() + 1; i < define.end(); i++) {
      boolean opens =
          tokens.is(i, KEYWORD)
              && tokens.is(i + 1, Token.NAME)
              && tokens.is(i + 2, Token.OPEN_BRACE)
              && tokens.after(i + 2) == i + 3;
      if (opens) {
        Definition namespace = hidden(file, top, tokens.text(i + 1), tokens.start(i + 1));
        merge(file, top.enter(namespace), Expr.root());
        merge(file, top, namespace.reference());
      }
    }
  }

  /**
   * After {@code #define LIB_NAMESPACE lib}, both names lead to {@code namespace LIB_NAMESPACE}.
   */
  static void defineNamed(CExtractor file, Tokens tokens, Define define) {
    int name = define.name();
    if (define.end() == name + 2
        && tokens.is(name + 1, Token.NAME)
        && tokens.text(name).endsWith("NAMESPACE")
        && !Spelling.isCapitals(tokens.text(name + 1))) {
      Scope top = file.facts.top();
      Definition written = hidden(file, top, tokens.text(name), tokens.start(name));
      Definition meant = hidden(file, top, tokens.text(name + 1), tokens.start(name + 1));
      merge(file, top.enter(meant), written.reference());
    }
  }

  private static Definition hidden(CExtractor file, Scope top, String name, int offset) {
    return top.define(Kind.NAMESPACE, name, offset, file.root)
        .range(offset, offset)
        .with(Trait.HIDDEN)
        .with(Trait.GLOBAL);
  }

  private static void merge(CExtractor file, Scope into, Expr namespace) {
    into.wildcard(namespace, file.root).with(Trait.GLOBAL);
  }
}
