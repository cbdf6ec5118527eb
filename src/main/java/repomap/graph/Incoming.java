package repomap.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.model.Target;

/** The references that reach one file from the others, gathered referrer by referrer. */
public final class Incoming {
  /** The uses of the symbols of one name, three ints each: ordinal, referrer, line. */
  private static final class UsesOfName {
    int[] rows = new int[3];
    int size;
  }

  private final List<String> referrers = new ArrayList<>();
  private final Map<String, UsesOfName> byName = new HashMap<>();

  /** Starts on the next referring file. They must come in the order in which they are listed. */
  public void addReferrer(String path) {
    referrers.add(path);
  }

  /** Adds a target of the referrer added last. */
  public void add(Target target) {
    if (target.firstLine() == 0) {
      return;
    }
    UsesOfName uses = byName.get(target.name());
    if (uses == null) {
      uses = new UsesOfName();
      byName.put(target.name(), uses);
    }
    uses.rows = uses.size == uses.rows.length ? Arrays.copyOf(uses.rows, uses.size * 2) : uses.rows;
    uses.rows[uses.size++] = target.ordinal();
    uses.rows[uses.size++] = referrers.size() - 1;
    uses.rows[uses.size++] = target.firstLine();
  }

  /** How many other files refer to this one. */
  public int referrerCount() {
    return referrers.size();
  }

  public boolean reaches(String name) {
    return byName.containsKey(name);
  }

  /** The first use, in each referrer, of any of these symbols of one name. */
  public List<Site> sites(String name, Set<Integer> ordinals) {
    UsesOfName uses = byName.get(name);
    List<Site> sites = new ArrayList<>();
    int last = -1;
    for (int at = 0; uses != null && at < uses.size; at += 3) {
      if (!ordinals.contains(uses.rows[at])) {
        continue;
      }
      Site site = new Site(referrers.get(uses.rows[at + 1]), uses.rows[at + 2]);
      if (uses.rows[at + 1] != last) {
        sites.add(site);
      } else if (site.line() < sites.get(sites.size() - 1).line()) {
        sites.set(sites.size() - 1, site);
      }
      last = uses.rows[at + 1];
    }
    return sites;
  }
}
