package repomap.graph.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.graph.Codebase;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Target;
import repomap.model.Trait;

/** Ranks the symbols inside one file: by the task first, and else by how much they are used. */
final class SymbolRanker {
  private static final int MOST_MATCHES = 10;

  /** A symbol whose words fit less well than this, beside the file's best, is no match. */
  private static final double MATCH_SHARE = 0.55;

  /** A name that is worth less than this is too common to pick out a symbol. */
  private static final double TELLING_NAME = 0.25;

  /** A folder in focus may be most of the project, and then uses everything. */
  private static final int MOST_FOCUS_FILES = 200;

  private static final double USED_BY_FOCUS = 0.3;

  private final Corpus corpus;
  private final Codebase code;
  private final Evidence evidence;
  private @Nullable Map<String, List<Target>> usedByFocus;

  SymbolRanker(Corpus corpus, Evidence evidence) {
    this.corpus = corpus;
    this.code = corpus.code();
    this.evidence = evidence;
  }

  SymbolRanking rank(int file, boolean readText) {
    List<Symbol> symbols = code.facts(file).symbols();
    double[] fit = new double[symbols.size()];
    for (Target target : usedByFocus().getOrDefault(code.path(file), List.of())) {
      fit[code.symbolIds(file).index(target)] = USED_BY_FOCUS;
    }
    WordMatch words = evidence.words;
    if (words != null) {
      Passages passages = new Passages(words, symbols, readText ? corpus.text(file) : "");
      if (readText) {
        keepBest(passages.scores(), fit);
      }
      addNamed(words, symbols, fit);
      Mentions.Mention mention = evidence.mentions.get(file);
      for (int line : mention == null ? List.<Integer>of() : mention.lines()) {
        int symbol = passages.owner(line);
        if (symbol != Symbol.FILE) {
          fit[symbol] += 0.5;
        }
      }
    }
    return combine(symbols, corpus.referrers(file), fit);
  }

  private static void keepBest(double[] scores, double[] fit) {
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    for (int symbol = 0, kept = 0; symbol < scores.length && kept < 2 * MOST_MATCHES; symbol++) {
      double best = sorted[sorted.length - 1];
      double floor =
          Math.max(best * MATCH_SHARE, sorted[Math.max(0, sorted.length - MOST_MATCHES)]);
      if (scores[symbol] > 0 && scores[symbol] >= floor) {
        fit[symbol] += scores[symbol] / best;
        kept++;
      }
    }
  }

  private static void addNamed(WordMatch words, List<Symbol> symbols, double[] fit) {
    for (int index = 0; index < fit.length; index++) {
      Symbol symbol = symbols.get(index);
      double share =
          share(words, FileWords.owner(symbol, symbols) + "." + symbol.name())
              + (symbol.kind() == Kind.FIELD || symbol.kind() == Kind.NAMESPACE
                  ? 0
                  : share(words, symbol.name()));
      if (symbol.isListed() && share >= TELLING_NAME) {
        fit[index] += Bm25.saturate(share, 1);
      }
    }
  }

  private static double share(WordMatch words, String name) {
    int term = words.query().find(Terms.definition(name));
    return term < 0 ? 0 : words.share(term);
  }

  private static SymbolRanking combine(List<Symbol> symbols, int[] referrers, double[] fit) {
    double[] importance = new double[fit.length];

    for (int index = fit.length - 1; index >= 0; index--) {
      Symbol symbol = symbols.get(index);

      double own =
          fit[index] > 0
              ? 1 + Bm25.saturate(fit[index], 1)
              : Bm25.saturate(weight(symbol, referrers[index]), 4);
      importance[index] = Math.max(importance[index], own / 2);
      if (symbol.parent() != Symbol.FILE) {
        importance[symbol.parent()] = Math.max(importance[symbol.parent()], importance[index]);
      }
    }
    return new SymbolRanking(importance, fit);
  }

  /** Users in other files count most; among unused symbols, large and public ones come first. */
  private static double weight(Symbol symbol, int referrers) {
    int lines = symbol.range().end().line() - symbol.range().start().line();
    Kind kind = symbol.kind();
    double form =
        kind.isClass()
            ? 1
            : kind.isFunction() ? 0.6 : kind == Kind.FIELD || kind == Kind.VARIABLE ? 0.2 : 0.4;
    boolean isPrivate =
        symbol.has(Trait.FILE_PRIVATE)
            || (!symbol.has(Trait.CONSTRUCTOR)
                && (symbol.name().startsWith("_") || symbol.name().startsWith("#")));
    return (isPrivate ? 0.4 : 1) * form * (1 + 2 * referrers + Bm25.saturate(lines, 30));
  }

  private synchronized Map<String, List<Target>> usedByFocus() {
    if (usedByFocus == null) {
      Map<String, List<Target>> used = new HashMap<>();
      for (int file :
          evidence.focus.cardinality() > MOST_FOCUS_FILES
              ? new int[0]
              : evidence.focus.stream().toArray()) {
        for (Target target : code.outgoing(file).targets()) {
          if (!target.path().equals(code.path(file))) {
            used.computeIfAbsent(target.path(), path -> new ArrayList<>()).add(target);
          }
        }
      }
      usedByFocus = used;
    }
    return usedByFocus;
  }
}
