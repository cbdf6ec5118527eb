package repomap.symdb.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Expands macros as the C standard has it. A macro's result is pushed back on the input and scanned
 * again, and while it is being read the macro is disabled.
 */
final class Expander {
  private record Result(String macro, TokenSource.Listed tokens) {}

  private final Function<String, @Nullable Macro> macros;
  private final Function<Token, @Nullable Lexeme> builtIns;
  private final TokenSource source;
  private final Set<String> disabled;
  private final Deque<Result> results = new ArrayDeque<>();
  private final List<Token> output = new ArrayList<>();

  /** The space before a macro use passes to whatever comes next, even if the use gives nothing. */
  private boolean spacePending;

  /**
   * @param builtIns gives the value of a token such as {@code __LINE__}, and null for any other
   */
  Expander(
      Function<String, @Nullable Macro> macros,
      Function<Token, @Nullable Lexeme> builtIns,
      TokenSource source) {
    this(macros, builtIns, source, new HashSet<>());
  }

  private Expander(
      Function<String, @Nullable Macro> macros,
      Function<Token, @Nullable Lexeme> builtIns,
      TokenSource source,
      Set<String> disabled) {
    this.macros = macros;
    this.builtIns = builtIns;
    this.source = source;
    this.disabled = disabled;
  }

  /**
   * The result of the use that starts with this token, which takes what it needs from the source;
   * null if the token turns out to be no use.
   */
  @Nullable List<Token> expandUse(Token name) {
    if (!step(name)) {
      return null;
    }
    while (dropExhausted()) {
      Token next = read();
      if (next != null) {
        step(next);
      }
    }
    return output;
  }

  /** Everything in the source, expanded. */
  List<Token> expandAll() {
    for (Token next = read(); next != null; next = read()) {
      step(next);
    }
    return output;
  }

  /** Expands the token or puts it out as it is, and says which. */
  private boolean step(Token token) {
    boolean candidate = token.lexeme().isName() && !token.painted();
    Macro macro = candidate ? macros.apply(token.text()) : null;
    if (macro == null) {
      Lexeme value = candidate ? builtIns.apply(token) : null;
      emit(value == null ? token : token.replacedBy(value).fromSystem());
      return value != null;
    }
    if (macro.parameters() != null && !opensParenthesis()) {
      emit(token);
      return false;
    }
    Call call = Call.read(macro, token, this::read);
    if (!call.isWellFormed()) {
      call.written().forEach(this::emit);
      return false;
    }
    List<Token> result = new Substitution(call, this::expandArgument).result();
    spacePending |= token.spaced();
    disabled.add(macro.name());
    results.push(new Result(macro.name(), new TokenSource.Listed(result)));
    return true;
  }

  private List<Token> expandArgument(List<Token> argument) {
    return new Expander(macros, builtIns, new TokenSource.Listed(argument), disabled).expandAll();
  }

  private void emit(Token token) {
    output.add(token.withSpace(token.spaced() || spacePending));
    spacePending = false;
  }

  private @Nullable Token read() {
    Token token = dropExhausted() ? results.element().tokens().next() : source.next();
    return token != null && disabled.contains(token.text()) ? token.paint() : token;
  }

  /** Enables the macros whose results have been read, and says whether any result remains. */
  private boolean dropExhausted() {
    while (!results.isEmpty() && results.element().tokens().isExhausted()) {
      disabled.remove(results.pop().macro());
    }
    return !results.isEmpty();
  }

  private boolean opensParenthesis() {
    for (Result result : results) {
      if (!result.tokens().isExhausted()) {
        return result.tokens().opensParenthesis();
      }
    }
    return source.opensParenthesis();
  }
}
