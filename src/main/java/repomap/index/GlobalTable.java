package repomap.index;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import repomap.store.Decoder;
import repomap.store.Entry;
import repomap.store.Section;

/**
 * Finds the files that have a global key. The kernel has millions of keys and the table is made for
 * each refresh, so they are dealt into buckets and never sorted.
 */
final class GlobalTable {
  private static final int KEYS_PER_BUCKET = 16;

  /** An answer of more files than this is kept, since each of them is likely to ask for it. */
  private static final int COMMON = 64;

  private static final int[] NONE = {};

  private final int mask;

  /** Where each bucket ends in {@link #rows}. */
  private final int[] ends;

  /** A key in the high half and a file in the low; within a bucket, in the order of the files. */
  private final long[] rows;

  private final Map<Integer, int[]> common = new ConcurrentHashMap<>();

  GlobalTable(Entry[] entries) {
    int[][] keys = new int[entries.length][];
    int count = 0;
    for (int id = 0; id < entries.length; id++) {
      keys[id] = Decoder.hashes(entries[id].read(Section.GLOBAL_KEYS));
      count += keys[id].length;
    }
    mask = Integer.highestOneBit(count / KEYS_PER_BUCKET + 1) * 2 - 1;
    ends = new int[mask + 2];
    for (int[] ofFile : keys) {
      for (int key : ofFile) {
        ends[(key & mask) + 1]++;
      }
    }
    for (int bucket = 0; bucket <= mask; bucket++) {
      ends[bucket + 1] += ends[bucket];
    }
    rows = new long[count];
    for (int id = 0; id < keys.length; id++) {
      for (int key : keys[id]) {
        rows[ends[key & mask]++] = (long) key << 32 | id;
      }
    }
  }

  /** In order. The caller must not change the array. */
  int[] declaring(int key) {
    int bucket = key & mask;
    int start = bucket == 0 ? 0 : ends[bucket - 1];
    int[] found = ends[bucket] - start > COMMON ? common.get(key) : null;
    if (found != null) {
      return found;
    }
    int count = 0;
    for (int row = start; row < ends[bucket]; row++) {
      count += rows[row] >> 32 == key ? 1 : 0;
    }
    found = count == 0 ? NONE : new int[count];
    for (int row = start, filled = 0; filled < count; row++) {
      if (rows[row] >> 32 == key) {
        found[filled++] = (int) rows[row];
      }
    }
    if (count > COMMON) {
      common.put(key, found);
    }
    return found;
  }
}
