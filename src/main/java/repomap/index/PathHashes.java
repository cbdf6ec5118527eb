package repomap.index;

import repomap.model.IntSet;
import repomap.store.Entry;

/** Finds a file by the hash of its path, which is all that {@link Section#REFERRED} keeps. */
final class PathHashes {
  private static final int SHARED = -1;

  private final int[] hashes;

  /** An id plus one; 0 for a free slot. */
  private final int[] slots;

  PathHashes(Entry[] entries) {
    hashes = new int[Integer.highestOneBit(entries.length + 1) * 4];
    slots = new int[hashes.length];
    for (int id = 0; id < entries.length; id++) {
      int hash = entries[id].path().hashCode();
      int slot = find(hash);
      hashes[slot] = hash;
      slots[slot] = slots[slot] == 0 ? id + 1 : SHARED;
    }
  }

  /** Negative unless exactly one path has this hash. */
  int id(int hash) {
    return slots[find(hash)] - 1;
  }

  private int find(int hash) {
    int slot = IntSet.firstSlot(hash, slots.length);
    while (slots[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
