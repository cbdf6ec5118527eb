package repomap.languages.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import repomap.languages.c.Preprocessor.Define;

/** Finds the enumerators that a list macro of the same file stands for: {@code ERRORS(AS_NAME)}. */
final class Enumerators {
  private static final int MAX_DEPTH = 4;

  private final Tokens tokens;
  private final Map<String, TreeMap<Integer, Define>> defines = new HashMap<>();

  /** How many more tokens are read in this file, as macros can multiply each other. */
  private int budget = 500_000;

  Enumerators(Preprocessor source) {
    tokens = source.aside;
    for (Define define : source.defines) {
      if (define != null) {
        defines
            .computeIfAbsent(tokens.text(define.name()), name -> new TreeMap<>())
            .put(define.offset(), define);
      }
    }
  }

  List<String> of(Fragment use) {
    List<String> names = new ArrayList<>();
    Define macro = visible(use.tokens().text(use.from()), use.start());
    if (macro != null) {
      expand(macro, arguments(use.tokens(), use.from() + 1, Map.of()), use.start(), 0, names);
    }
    return names;
  }

  private @Nullable Define visible(String name, int offset) {
    TreeMap<Integer, Define> all = defines.get(name);
    Map.Entry<Integer, Define> last = all == null ? null : all.floorEntry(offset);
    return last == null ? null : last.getValue();
  }

  /** Each argument that is one token; any other is empty. */
  private List<String> arguments(Tokens source, int open, Map<String, String> bound) {
    List<String> arguments = new ArrayList<>();
    int close = source.is(open, Token.OPEN_PAREN) ? source.after(open) - 1 : open;
    for (int i = open + 1, end; i < close; i = end + 1) {
      end = source.endOfItem(i, close);
      budget -= end - i;
      arguments.add(end == i + 1 ? bound.getOrDefault(source.text(i), source.text(i)) : "");
    }
    return arguments;
  }

  private void expand(
      Define macro, List<String> arguments, int offset, int depth, List<String> names) {
    int at = macro.name() + 1;
    Map<String, String> bound = new HashMap<>();
    if (tokens.is(at, Token.OPEN_PAREN) && tokens.start(at) == tokens.end(macro.name())) {
      List<String> parameters = arguments(tokens, at, Map.of());
      for (int i = 0; i < parameters.size(); i++) {
        bound.put(parameters.get(i), i < arguments.size() ? arguments.get(i) : "");
      }
      at = tokens.after(at);
    }
    while (at < macro.end() && budget-- > 0) {
      StringBuilder pasted = new StringBuilder();
      boolean known = true;
      for (boolean more = true; more; ) {
        String part = bound.getOrDefault(tokens.text(at), tokens.text(at));
        known &= !part.isEmpty();
        pasted.append(part);
        more = tokens.is(++at, Token.HASH);
        while (tokens.is(at, Token.HASH)) {
          at++;
        }
      }
      String name = pasted.toString();
      Define inner = depth < MAX_DEPTH ? visible(name, offset) : null;
      boolean call = tokens.is(at, Token.OPEN_PAREN);
      if (inner != null) {
        expand(inner, arguments(tokens, at, bound), offset, depth + 1, names);
      } else if (known && !call && name.matches("[A-Za-z_]\\w*")) {
        names.add(name);
      }
      at = call ? tokens.after(at) : at;
      at = tokens.is(at, Token.ASSIGN) ? tokens.endOfItem(at, macro.end()) : at;
      at += tokens.is(at, Token.COMMA) ? 1 : 0;
    }
  }
}
