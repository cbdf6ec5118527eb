package repomap.languages.c;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Separates a file's directives from its code. No configuration is known, so the code of every
 * branch is kept, but for two cases: {@code #if 0}, and branches that are alternative halves of one
 * construct, of which only the first can be parsed.
 */
final class Preprocessor {
  /** A {@code #define}, from its name up to the end of its line in {@link #aside}. */
  record Define(int offset, int name, int end) {}

  /** An {@code #include}: the offset of its {@code #}, and those of its path with the quotes. */
  record Include(int offset, int start, int end) {
    boolean isQuoted(byte[] text) {
      return text[start] == '"';
    }

    String path(byte[] text) {
      return new String(text, start + 1, Math.max(0, end - start - 2), StandardCharsets.UTF_8);
    }
  }

  /** An {@code #if} whose {@code #endif} is still to come. */
  private static final class Conditional {
    int firstToken;

    /** The indexes of the first include of all its branches, and of the present one. */
    int firstInclude;

    int branchInclude;
    int depth;
    int statements;
    boolean dead;
    boolean decided;

    /** The offsets of the present branch, and of the half of a construct that is kept, or -1. */
    int branchStart;

    int keptPart = -1;

    /** The name that {@code #ifndef} tests, while this may be an include guard. */
    int guardName = -1;

    int guardDefine = -1;
    int directive;

    /** The likelihoods of the code around it, and of its earlier branches all failing. */
    int around;

    int rest = Condition.ALWAYS;
  }

  final Tokens code;

  /** The tokens of directives and of the branches that are left out. */
  final Tokens aside;

  final DocComments comments;
  final List<Include> includes = new ArrayList<>();
  final List<Fragment> fragments = new ArrayList<>();

  /** Null where an include guard stood. */
  final List<@Nullable Define> defines = new ArrayList<>();

  /** The offsets of those that it undefines again, with no include between that could use them. */
  final Set<Integer> withdrawn = new HashSet<>();

  final Likelihoods likelihoods = new Likelihoods();
  boolean testsForCpp;

  private final Lexer lexer;
  private final Deque<Conditional> open = new ArrayDeque<>();
  private final Set<String> definedNames = new HashSet<>();

  /** The last definition of each name since the last include. */
  private Map<String, Define> recent = new HashMap<>();

  private int deadLevels;
  private int directives;
  private int depth;
  private int statements;

  Preprocessor(byte[] text) {
    code = new Tokens(text, Math.min(text.length / 6, 1 << 14));
    aside = new Tokens(text, 64);
    comments = new DocComments(text);
    lexer = new Lexer(text, comments);
    for (Token token; (token = lexer.next()) != Token.END; ) {
      if (token == Token.DIRECTIVE) {
        directive();
      } else if (deadLevels == 0) {
        code.add(token, lexer.start(), lexer.end());
        depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        statements += token == Token.SEMICOLON || token == Token.CLOSE_BRACE ? 1 : 0;
      }
    }
  }

  private void directive() {
    int offset = lexer.start();
    int word = aside.size();
    for (Token token = Token.OTHER; token != Token.END; ) {
      boolean path = aside.size() == word + 1 && isInclude(word) && lexer.takeAngledPath();
      token = path ? Token.STRING : lexer.next();
      aside.add(token, lexer.start(), lexer.end());
    }
    int end = aside.size() - 1;
    directives++;
    if (isInclude(word) && !recent.isEmpty()) {
      recent = new HashMap<>();
    }
    if (aside.is(word, "define")) {
      define(offset, word + 1, end);
    } else if (isInclude(word) && aside.is(word + 1, Token.STRING) && deadLevels == 0) {
      includes.add(new Include(offset, aside.start(word + 1), aside.end(word + 1)));
    } else {
      other(word, end);
    }
  }

  private boolean isInclude(int word) {
    return aside.is(word, "include") || aside.is(word, "include_next") || aside.is(word, "import");
  }

  private void define(int offset, int name, int end) {
    if (deadLevels > 0 || !aside.kind(name).isWord()) {
      return;
    }
    Conditional around = open.peek();
    if (around != null && around.directive == directives - 1 && around.firstToken == code.size()) {
      boolean flag = end == name + 1 || (end == name + 2 && !aside.is(name + 1, Token.STRING));
      around.guardDefine = flag && aside.same(name, around.guardName) ? defines.size() : -1;
    }
    Define define = new Define(offset, name, end);
    String text = aside.text(name);
    defines.add(define);
    recent.put(text, define);
    if (likelihoods.at(offset) == Condition.UNSURE) {
      definedNames.add(text);
    }
  }

  /** An {@code #undef} under a condition of its own leaves the macro to some builds. */
  private void undefine(int name) {
    Define define = deadLevels == 0 ? recent.get(aside.text(name)) : null;
    Conditional around = open.peek();
    if (define != null && (around == null || around.branchStart < define.offset())) {
      withdrawn.add(define.offset());
    }
  }

  private void other(int word, int end) {
    switch (aside.text(word)) {
      case "if", "ifdef", "ifndef" -> {
        Conditional conditional = new Conditional();
        conditional.directive = directives;
        conditional.firstInclude = includes.size();
        conditional.around = likelihoods.at(aside.start(word));
        conditional.guardName = absentName(word, end);
        open.push(conditional);
        startBranch(conditional, word, end);
      }
      case "elif", "elifdef", "elifndef", "else" -> {
        Conditional conditional = open.peek();
        if (conditional != null) {
          endBranch(conditional);
          conditional.guardDefine = conditional.directive == 1 ? conditional.guardDefine : -1;
          startBranch(conditional, word, end);
        }
      }
      case "endif" -> {
        Conditional conditional = open.poll();
        if (conditional != null) {
          endBranch(conditional);
          dropGuard(conditional);
          likelihoods.from(aside.start(word), conditional.around);
        }
      }
      case "undef" -> {
        undefine(word + 1);
        mention(word + 1, end);
      }
      case "include" -> mention(word + 1, end);
      default -> {}
    }
  }

  /** The name in {@code #ifndef NAME} or {@code #if !defined(NAME)}, or -1. */
  private int absentName(int word, int end) {
    if (aside.is(word, "ifndef")) {
      return word + 1;
    }
    boolean absent = aside.is(word + 1, "!") && aside.is(word + 2, "defined") && end > word + 3;
    return !absent ? -1 : aside.is(word + 3, Token.OPEN_PAREN) ? word + 4 : word + 3;
  }

  private void startBranch(Conditional conditional, int word, int end) {
    boolean constant = end == word + 2 || aside.is(word + 2, "&&");
    boolean forManual = testsForManual(word, end);
    boolean negated = forManual && absentName(word, end) >= 0;
    conditional.dead =
        conditional.decided || (constant && aside.is(word + 1, "0")) || (forManual && !negated);
    conditional.decided |= negated || (end == word + 2 && aside.is(word + 1, "1"));
    conditional.firstToken = code.size();
    conditional.branchInclude = includes.size();
    conditional.branchStart = aside.start(word);
    conditional.depth = depth;
    conditional.statements = statements;
    mention(word + 1, end);
    deadLevels += conditional.dead ? 1 : 0;
    int holds = Condition.of(aside, word, end, definedNames::contains);
    likelihoods.from(
        aside.start(word), Math.min(conditional.around, Math.min(conditional.rest, holds)));
    conditional.rest = Math.min(conditional.rest, -holds);
  }

  /** Whether all that a condition asks is if Doxygen is reading, and not a compiler. */
  private boolean testsForManual(int word, int end) {
    int name = aside.is(end - 1, Token.CLOSE_PAREN) ? end - 2 : end - 1;
    int start = aside.is(word + 1, "!") ? word + 2 : word + 1;
    boolean alone = name == word + 1 || (aside.is(start, "defined") && name <= start + 2);
    return alone && aside.text(name).contains("DOXYGEN") && !aside.text(name).endsWith("_H");
  }

  private void mention(int from, int to) {
    for (int i = from; i < to && deadLevels == 0; i++) {
      if (aside.is(i, "__has_include")) {
        return;
      }
      if (aside.is(i, "__cplusplus")) {
        testsForCpp = true;
      } else if (aside.is(i, Token.NAME)) {
        fragments.add(new Fragment(aside, i, i + 1, false));
      }
    }
  }

  private void endBranch(Conditional conditional) {
    deadLevels -= conditional.dead ? 1 : 0;
    likelihoods.alternatives(
        includes.subList(conditional.firstInclude, conditional.branchInclude),
        includes.subList(conditional.branchInclude, includes.size()),
        code.text);
    if (code.size() == conditional.firstToken || isWhole(conditional)) {
      return;
    }
    if (conditional.keptPart < 0) {
      conditional.keptPart = conditional.branchStart;
      return;
    }
    int from = aside.size();
    for (int i = conditional.firstToken; i < code.size(); i++) {
      aside.add(code.kind(i), code.start(i), code.end(i));
    }
    fragments.add(new Fragment(aside, from, aside.size(), true));
    aside.add(Token.END, lexer.start(), lexer.start());
    code.truncate(conditional.firstToken);
    depth = conditional.depth;
    likelihoods.standsFor(conditional.keptPart, conditional.branchStart);
  }

  /** Whether the branch holds whole statements or list items, which any other may follow. */
  private boolean isWhole(Conditional conditional) {
    Token last = code.kind(code.size() - 1);
    return depth == conditional.depth
        && (statements > conditional.statements || last == Token.COMMA || last == Token.COLON);
  }

  /** {@code #ifndef X}, {@code #define X} is a guard if it guards something, else a default. */
  private void dropGuard(Conditional conditional) {
    Define define = conditional.guardDefine < 0 ? null : defines.get(conditional.guardDefine);
    if (define == null) {
      return;
    }
    boolean guardsCode = code.size() > conditional.firstToken;
    boolean guards = guardsCode || directives > conditional.directive + 2;
    boolean bare = define.end() == define.name() + 1;
    boolean one = aside.is(define.name() + 1, "1") && conditional.directive == 1;
    if (((bare || one) && guards) || Spelling.isGuard(aside.text(define.name()))) {
      defines.set(conditional.guardDefine, null);
    }
  }
}
