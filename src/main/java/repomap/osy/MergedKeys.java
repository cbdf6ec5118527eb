package repomap.osy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Maps a node's fingerprint to its key in the merged file. Past a few megabytes the table lies in a
 * mapped temporary file, so the heap does not grow with the result.
 */
final class MergedKeys {
  /** 96 bits of the fingerprint, and the key plus one. */
  private static final int SLOT_BYTES = 16;

  private static final int MAX_HEAP_SLOTS = 1 << 18;

  /** More than the 53.7 million nodes that a file can hold. */
  private static final int MAX_SLOTS = 1 << 26;

  private int slots = 1 << 12;
  private ByteBuffer table = ByteBuffer.allocate(slots * SLOT_BYTES);
  private int size;

  /** How many keys have been given out, which is also the next one. */
  int size() {
    return size;
  }

  /** The key of the node with this identity; one never seen gets the next. */
  int keyOf(Fingerprint identity) throws IOException {
    if (size > slots / 2 && slots < MAX_SLOTS) {
      grow();
    }
    int at = find(identity.high(), (int) identity.low());
    if (table.getInt(at + 12) == 0) {
      OsyWriter.requireFits((size + 1L) * OsyNode.BYTES);
      put(at, identity.high(), (int) identity.low(), ++size);
    }
    return table.getInt(at + 12) - 1;
  }

  private int find(long high, int low) {
    for (int slot = (int) high & (slots - 1); ; slot = (slot + 1) & (slots - 1)) {
      int at = slot * SLOT_BYTES;
      if (table.getInt(at + 12) == 0
          || (table.getLong(at) == high && table.getInt(at + 8) == low)) {
        return at;
      }
    }
  }

  private void put(int at, long high, int low, int value) {
    table.putLong(at, high).putInt(at + 8, low).putInt(at + 12, value);
  }

  private void grow() throws IOException {
    ByteBuffer old = table;
    slots *= 4;
    if (slots <= MAX_HEAP_SLOTS) {
      table = ByteBuffer.allocate(slots * SLOT_BYTES);
    } else {
      try (FileChannel scratch = OsyMerger.scratchFile()) {
        table = scratch.map(FileChannel.MapMode.READ_WRITE, 0, (long) slots * SLOT_BYTES);
      }
    }
    for (int at = 0; at < old.capacity(); at += SLOT_BYTES) {
      if (old.getInt(at + 12) != 0) {
        long high = old.getLong(at);
        int low = old.getInt(at + 8);
        put(find(high, low), high, low, old.getInt(at + 12));
      }
    }
  }
}
