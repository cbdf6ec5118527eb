package repomap.symdb.preprocessor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an expander gets tokens once its macros have none left. */
interface TokenSource {
  /** Null at the end. */
  @Nullable Token next();

  /** Whether a function-like macro's name just taken is a call. */
  boolean opensParenthesis();

  /** The tokens of a list. */
  final class Listed implements TokenSource {
    private final List<Token> tokens;
    private int position;

    Listed(List<Token> tokens) {
      this.tokens = tokens;
    }

    @Override
    public @Nullable Token next() {
      return isExhausted() ? null : tokens.get(position++);
    }

    @Override
    public boolean opensParenthesis() {
      return !isExhausted() && tokens.get(position).is("(");
    }

    boolean isExhausted() {
      return position == tokens.size();
    }
  }
}
