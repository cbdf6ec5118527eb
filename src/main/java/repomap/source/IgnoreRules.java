package repomap.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stack of ignore files. The nearest file decides, and within a file the last matching line. */
final class IgnoreRules {
  enum Verdict {
    IGNORED,
    INCLUDED,
    UNMENTIONED
  }

  static final IgnoreRules NONE = new IgnoreRules(null, new IgnoreRule[0], 0);

  private final @Nullable IgnoreRules outer;
  private final IgnoreRule[] rules;
  private final int base;

  private IgnoreRules(@Nullable IgnoreRules outer, IgnoreRule[] rules, int base) {
    this.outer = outer;
    this.rules = rules;
    this.base = base;
  }

  /** Adds a file, whose folder takes up the first {@code base} characters of every path judged. */
  IgnoreRules with(String text, int base, boolean ignoreCase) {
    List<IgnoreRule> parsed = new ArrayList<>();
    for (String line : text.split("\n")) {
      IgnoreRule rule = IgnoreRule.parse(line, ignoreCase);
      if (rule != null) {
        parsed.add(rule);
      }
    }
    return parsed.isEmpty()
        ? this
        : new IgnoreRules(this == NONE ? null : this, parsed.toArray(new IgnoreRule[0]), base);
  }

  /** Judges a path whose last name starts at {@code name}. */
  Verdict judge(String path, int name, boolean folder) {
    for (IgnoreRules file = this; file != null; file = file.outer) {
      for (int i = file.rules.length - 1; i >= 0; i--) {
        if (file.rules[i].matches(path, file.base, name, folder)) {
          return file.rules[i].isNegated() ? Verdict.INCLUDED : Verdict.IGNORED;
        }
      }
    }
    return Verdict.UNMENTIONED;
  }
}
