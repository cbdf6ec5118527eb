package repomap.osy;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Fingerprints the nodes of one file so that two are equal when they agree in their own fields, in
 * their parents and in what they refer to. References can point forward and form cycles, so nodes
 * are taken in the order of Tarjan's strongly connected components. Nodes of one file that agree in
 * everything, as a macro can make them, are told apart by number: a merge loses none of them.
 */
final class NodeIdentities {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final NodeTable nodes;
  private final IntFunction<Fingerprint> ownFields;
  private final long[] identities;
  private final int[] order;
  private final int[] lowest;
  private final int[] path;
  private final int[] open;
  private final Twins twins;
  private int visited;
  private int openCount;

  NodeIdentities(NodeTable nodes, IntFunction<Fingerprint> ownFields) {
    this.nodes = nodes;
    this.ownFields = ownFields;
    identities = new long[2 * nodes.size()];
    order = new int[nodes.size()];
    lowest = new int[nodes.size()];
    path = new int[nodes.size()];
    open = new int[nodes.size()];
    twins = new Twins(nodes.size());
    for (int key = 0; key < nodes.size(); key++) {
      if (order[key] == 0) {
        search(key);
      }
    }
  }

  Fingerprint of(int key) {
    return key == OsyNode.ABSENT
        ? Fingerprint.NONE
        : new Fingerprint(identities[2 * key], identities[2 * key + 1]);
  }

  private void search(int root) {
    int depth = 0;
    path[depth++] = enter(root);
    while (depth > 0) {
      int key = path[depth - 1];
      int parent = nodes.parent(key);
      int target = nodes.referenced(key);
      if (isNew(parent) || isNew(target)) {
        path[depth++] = enter(isNew(parent) ? parent : target);
        continue;
      }
      depth--;
      lowest[key] = Math.min(lowest[key], Math.min(lowestOf(parent), lowestOf(target)));
      if (lowest[key] == order[key]) {
        closeComponent(key);
      }
    }
  }

  private int enter(int key) {
    order[key] = ++visited;
    lowest[key] = visited;
    open[openCount++] = key;
    return key;
  }

  private boolean isNew(int key) {
    return key != OsyNode.ABSENT && order[key] == 0;
  }

  private int lowestOf(int key) {
    return key == OsyNode.ABSENT ? FINISHED : lowest[key];
  }

  /** Mostly a component is one node. In a cycle, each member's identity covers all the others. */
  private void closeComponent(int root) {
    int end = openCount;
    do {
      openCount--;
    } while (open[openCount] != root);
    Arrays.sort(open, openCount, end);
    for (int i = openCount; i < end; i++) {
      int key = open[i];
      int target = nodes.referenced(key);
      Fingerprint outside = lowestOf(target) == FINISHED ? of(target) : Fingerprint.NONE.with(0, 0);
      set(key, ownFields.apply(key).with(of(nodes.parent(key))).with(outside));
    }
    Fingerprint whole = Fingerprint.NONE;
    for (int i = openCount; i < end; i++) {
      whole = whole.plus(of(open[i]).with(of(nodes.referenced(open[i]))));
    }
    for (int i = openCount; i < end; i++) {
      Fingerprint identity = of(open[i]).with(whole);
      set(open[i], identity.with(twins.countAndAdd(identity), 0));
      lowest[open[i]] = FINISHED;
    }
  }

  private void set(int key, Fingerprint identity) {
    identities[2 * key] = identity.high();
    identities[2 * key + 1] = identity.low();
  }

  /** Counts how often each fingerprint has occurred, in an open-addressed table. */
  private static final class Twins {
    private final long[] seen;
    private final int[] counts;

    Twins(int nodes) {
      seen = new long[nodes + nodes / 2 + 1];
      counts = new int[seen.length];
    }

    int countAndAdd(Fingerprint identity) {
      int slot = Math.floorMod(identity.low(), seen.length);
      while (counts[slot] != 0 && seen[slot] != identity.high()) {
        slot = (slot + 1) % seen.length;
      }
      seen[slot] = identity.high();
      return counts[slot]++;
    }
  }
}
