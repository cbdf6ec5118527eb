package repomap.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the folder prefixes whose aliases save the most characters. */
final class AliasChoice {
  private static final int ALIAS_LENGTH = "@1/".length();
  private static final int ENTRY_OVERHEAD = " @1/=".length();

  /** A prefix that could get an alias, in the tree of all such. */
  private static final class Prefix {
    final String text;
    final @Nullable Prefix outer;

    /** How many printed paths lie directly in this folder. */
    long paths;

    boolean chosen;

    /** What choosing it would save, as last worked out. */
    long gain;

    Prefix(String text, @Nullable Prefix outer) {
      this.text = text;
      this.outer = outer;
    }
  }

  private final Map<String, Prefix> byText = new HashMap<>();
  private final List<Prefix> all = new ArrayList<>();
  private final List<Prefix> chosen = new ArrayList<>();

  private AliasChoice() {}

  /** Takes, in turn, the prefix that saves most; then drops any that later ones left unpaid. */
  static Aliases of(Map<String, Long> pathsByFolder) {
    AliasChoice choice = new AliasChoice();
    for (Map.Entry<String, Long> folder : pathsByFolder.entrySet()) {
      choice.add(folder.getKey(), folder.getValue());
    }
    for (Prefix best; choice.chosen.size() < Aliases.MAX && (best = choice.best()) != null; ) {
      best.chosen = true;
      choice.chosen.add(best);
      choice.dropUnpaid(best);
    }
    List<String> prefixes = new ArrayList<>();
    for (Prefix prefix : choice.chosen) {
      prefixes.add(prefix.text);
    }
    return new Aliases(prefixes);
  }

  private void add(String folder, long paths) {
    Prefix prefix = null;
    for (int end = folder.indexOf('/', ALIAS_LENGTH) + 1;
        end > 0;
        end = folder.indexOf('/', end) + 1) {
      String text = folder.substring(0, end);
      Prefix inner = byText.get(text);
      if (inner == null) {
        inner = new Prefix(text, prefix);
        byText.put(text, inner);
        all.add(inner);
      }
      prefix = inner;
    }
    if (prefix != null) {
      prefix.paths += paths;
    }
  }

  private @Nullable Prefix best() {
    workOutGains();
    Prefix best = null;
    for (Prefix prefix : all) {
      if (prefix.gain > 0
          && (best == null
              || prefix.gain > best.gain
              || (prefix.gain == best.gain && prefix.text.compareTo(best.text) < 0))) {
        best = prefix;
      }
    }
    return best;
  }

  private void dropUnpaid(Prefix newest) {
    for (int i = chosen.size() - 2; i >= 0; i--) {
      Prefix prefix = chosen.get(i);
      if (newest.text.startsWith(prefix.text) || prefix.text.startsWith(newest.text)) {
        prefix.chosen = false;
        workOutGains();
        prefix.chosen = prefix.gain > 0;
        if (!prefix.chosen) {
          chosen.remove(i);
        }
      }
    }
  }

  /** The characters that each further prefix would save, less its legend entry. */
  private void workOutGains() {
    for (Prefix prefix : all) {
      prefix.gain = -ENTRY_OVERHEAD - prefix.text.length();
    }
    for (Prefix folder : all) {
      Prefix alias = folder;
      while (alias != null && !alias.chosen) {
        alias = alias.outer;
      }
      int covered = alias == null ? ALIAS_LENGTH : alias.text.length();
      for (Prefix prefix = folder; prefix != null && prefix != alias; prefix = prefix.outer) {
        prefix.gain += folder.paths * (prefix.text.length() - covered);
      }
    }
  }
}
