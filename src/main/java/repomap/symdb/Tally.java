package repomap.symdb;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Some readings of a file, counted by unit. A header without a guard has several in one unit. */
final class Tally {
  private final Map<Long, Integer> byUnit = new HashMap<>();
  private int total;

  void add(long unit, int readings) {
    byUnit.merge(unit, readings, Integer::sum);
    total += readings;
  }

  void addAll(Tally other) {
    other.byUnit.forEach(this::add);
  }

  /** These readings without the others. */
  Tally minus(Tally other) {
    Tally rest = new Tally();
    byUnit.forEach(
        (unit, readings) -> {
          if (readings > other.in(unit)) {
            rest.add(unit, readings - other.in(unit));
          }
        });
    return rest;
  }

  int in(long unit) {
    return byUnit.getOrDefault(unit, 0);
  }

  int total() {
    return total;
  }

  Set<Long> units() {
    return byUnit.keySet();
  }
}
