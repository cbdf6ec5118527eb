package repomap.languages.c;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import repomap.languages.FactsBuilder;
import repomap.languages.c.Preprocessor.Include;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.syntax.Node;

/** How likely each stretch of a file is to be compiled, on the scale of {@link Condition}. */
final class Likelihoods {
  /** The most pairs of includes that are compared in one {@code #if}. */
  private static final int MAX_PAIRS = 100;

  /** The likelihood from each offset on. */
  private final TreeMap<Integer, Integer> changes = new TreeMap<>(Map.of(0, Condition.UNSURE));

  /** The offsets of the includes that stand in for a header of the C library. */
  private final Set<Integer> standIns = new HashSet<>();

  /** Offsets must not decrease. Only doubt is kept: what is likely counts as unsure. */
  void from(int offset, int likelihood) {
    int doubt = Math.min(likelihood, Condition.UNSURE);
    if (at(offset) != doubt) {
      changes.put(offset, doubt);
    }
  }

  /** Makes a branch as likely as a later one, which is dropped in its favour. */
  void standsFor(int kept, int dropped) {
    changes.put(kept, Math.max(at(kept), at(dropped)));
  }

  int at(int offset) {
    return Objects.requireNonNull(changes.floorEntry(offset)).getValue();
  }

  /** Notes that one branch has {@code "port_epoll.h"} where another has {@code <sys/epoll.h>}. */
  void alternatives(List<Include> earlier, List<Include> later, byte[] text) {
    if (later.isEmpty() || (long) earlier.size() * later.size() > MAX_PAIRS) {
      return;
    }
    for (Include first : earlier) {
      for (Include second : later) {
        if (standsIn(first, second, text)) {
          standIns.add(first.offset());
        } else if (standsIn(second, first, text)) {
          standIns.add(second.offset());
        }
      }
    }
  }

  private boolean standsIn(Include own, Include standard, byte[] text) {
    String path = standard.path(text);
    return own.isQuoted(text)
        && text[standard.start()] == '<'
        && at(standard.offset()) != Condition.NEVER
        && path.endsWith(".h")
        && SystemHeaders.isOnLinux(path.substring(0, path.length() - 2).replace('/', '_'))
        && RepoPaths.name(own.path(text)).endsWith(RepoPaths.name(path));
  }

  /** Tells the resolver which stretches, and which includes, are for other platforms alone. */
  void publish(FactsBuilder facts, Node root, List<Include> includes, byte[] text) {
    if (standIns.isEmpty() && !changes.containsValue(Condition.NEVER)) {
      return;
    }
    changes.forEach(
        (start, likelihood) -> {
          if (likelihood == Condition.NEVER) {
            int end = Objects.requireNonNullElse(changes.higherKey(start), text.length);
            facts
                .top()
                .define(Kind.VARIABLE, "", start, root)
                .range(start, end)
                .with(Trait.FOREIGN);
          }
        });
    Map<String, Boolean> foreign = new LinkedHashMap<>();
    for (Include include : includes) {
      boolean unusual =
          at(include.offset()) == Condition.NEVER || standIns.contains(include.offset());
      // The library's <dirent.h> says nothing of the project's "windows/dirent.h".
      if (unusual || include.isQuoted(text) || !SystemHeaders.contains(include.path(text))) {
        foreign.merge(RepoPaths.name(include.path(text)), unusual, Boolean::logicalAnd);
      }
    }
    foreign.forEach(
        (name, only) -> {
          if (only) {
            facts
                .top()
                .define(Kind.VARIABLE, Symbol.FOREIGN_IMPORT + name, 0, root)
                .range(0, 0)
                .with(Trait.HIDDEN)
                .with(Trait.GLOBAL);
          }
        });
  }
}
