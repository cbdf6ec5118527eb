package repomap.symdb.preprocessor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.clang.Inclusion;
import repomap.clang.InputFile;
import repomap.symdb.preprocessor.LexedFile.Branch;

/** One pass over one file. As a source of tokens, it obeys the directives that it passes. */
final class Reading implements TokenSource {
  private final Preprocessor preprocessor;
  private final MacroTable macros;
  private final InputFile file;
  private final LexedFile source;
  private final List<Lexeme> lexemes;
  private final BuiltInMacros builtIns;
  private final Map<Integer, Integer> skipEnds = new HashMap<>();
  private final Set<Integer> decidedGroups = new HashSet<>();
  private final Preprocessed result = new Preprocessed(1, new HashMap<>(), new LinkedHashMap<>());
  private int position;

  Reading(Preprocessor preprocessor, Inclusion inclusion, LexedFile source) {
    this.preprocessor = preprocessor;
    this.macros = preprocessor.macros();
    this.file = inclusion.file();
    this.source = source;
    this.lexemes = source.lexemes();
    this.builtIns = new BuiltInMacros(inclusion, preprocessor::nextCounter);
    inclusion.skipped().forEach(span -> skipEnds.put(span.start(), span.end()));
  }

  /** Of a system header only the definitions matter. */
  Preprocessed run() {
    for (Token token = next(); token != null; token = next()) {
      if (!file.system()) {
        recordUse(token, this);
      }
    }
    return result;
  }

  @Override
  public @Nullable Token next() {
    while (position < lexemes.size()) {
      Directive directive = source.directiveAt(position);
      if (directive != null) {
        position = directive.end();
        obey(directive);
      } else if (lexemes.get(position++).kind() != TokenKind.COMMENT) {
        return Token.of(lexemes.get(position - 1));
      }
    }
    return null;
  }

  @Override
  public boolean opensParenthesis() {
    int next = position;
    while (next < lexemes.size() && lexemes.get(next).kind() == TokenKind.COMMENT) {
      next++;
    }
    return next < lexemes.size() && lexemes.get(next).is("(");
  }

  private void obey(Directive directive) {
    List<Lexeme> operands = directive.operands();
    switch (directive.name()) {
      case "define" -> macros.define(operands, file, file.system());
      case "undef" -> macros.undefine(operands);
      case "pragma" -> macros.pragma(operands);
      case "include", "include_next", "import" -> {
        recordUses(operands);
        int start = lexemes.get(directive.first()).offset();
        preprocessor.include(file, start, source.lineStart(source.lineAfter(directive)));
      }
      case "line", "" -> {
        Expander expander = new Expander(macros::get, builtIns::valueOf, listed(operands));
        builtIns.renumber(expander.expandAll(), source.lineAfter(directive));
      }
      default -> enterOrSkip(directive);
    }
  }

  /** A skipped range runs from one directive of a conditional to a later one, past any between. */
  private void enterOrSkip(Directive directive) {
    Branch branch = source.branchAfter(directive);
    int skipEnd = skipEnds.getOrDefault(lexemes.get(directive.first()).offset(), -1);
    for (; branch != null; branch = source.branchAfter(branch.closer())) {
      String name = branch.opener().name();
      if ((name.equals("if") || name.equals("elif")) && !decidedGroups.contains(branch.group())) {
        recordUses(branch.opener().operands());
      }
      if (!reaches(skipEnd, branch.closer())) {
        decidedGroups.add(branch.group());
        result.taken().put(branch.start(), 1);
        return;
      }
      position = branch.closer().end();
      if (position == lexemes.size()) {
        return;
      }
    }
  }

  /**
   * Clang's range can spill over the next line's first token, so the {@code #} alone is no proof.
   */
  private boolean reaches(int skipEnd, Directive directive) {
    return directive.first() == lexemes.size()
        ? skipEnd >= 0
        : lexemes.get(directive.first() + 1).end() <= skipEnd;
  }

  /** The uses in a directive. What {@code defined} and {@code __has_include} ask about is none. */
  private void recordUses(List<Lexeme> operands) {
    Listed tokens = listed(operands);
    for (Token token = tokens.next(); token != null && !file.system(); token = tokens.next()) {
      if (token.is("defined") || token.text().startsWith("__has_")) {
        boolean isEnclosed = tokens.opensParenthesis();
        Token operand = tokens.next();
        while (isEnclosed && operand != null && !operand.is(")")) {
          operand = tokens.next();
        }
      } else {
        recordUse(token, tokens);
      }
    }
  }

  private void recordUse(Token name, TokenSource rest) {
    Macro macro = macros.get(name.text());
    if (macro == null && !name.text().startsWith("__")) {
      return;
    }
    Recorder written = new Recorder(name, rest);
    List<Token> full = new Expander(macros::get, builtIns::valueOf, written).expandUse(name);
    if (full == null) {
      return;
    }
    List<Token> kept =
        new Expander(this::userMacro, builtIn -> null, new Listed(written.tokens)).expandAll();
    MacroUse use =
        new MacroUse(
            name.text(),
            name.lexeme().offset(),
            written.tokens.get(written.tokens.size() - 1).lexeme().end(),
            written.tokens.size(),
            macro == null ? "" : macro.file().path(),
            macro == null ? 0 : macro.line(),
            macro == null || macro.system(),
            ResultToken.weave(full, kept));
    result.uses().put(use, 1);
  }

  private @Nullable Macro userMacro(String name) {
    Macro macro = macros.get(name);
    return macro == null || macro.system() ? null : macro;
  }

  private static Listed listed(List<Lexeme> operands) {
    return new Listed(operands.stream().map(Token::of).toList());
  }

  /** Remembers the tokens that a use takes. */
  private static final class Recorder implements TokenSource {
    private final List<Token> tokens = new ArrayList<>();
    private final TokenSource rest;

    Recorder(Token name, TokenSource rest) {
      tokens.add(name);
      this.rest = rest;
    }

    @Override
    public @Nullable Token next() {
      Token token = rest.next();
      if (token != null) {
        tokens.add(token);
      }
      return token;
    }

    @Override
    public boolean opensParenthesis() {
      return rest.opensParenthesis();
    }
  }
}
