package repomap.model;

/** A set of hashes, without boxing. */
public final class IntSet {
  private int[] slots = new int[64];
  private boolean hasZero;
  private int size;

  public void add(int value) {
    if (value == 0) {
      size += hasZero ? 0 : 1;
      hasZero = true;
      return;
    }
    int slot = find(value);
    if (slots[slot] == 0) {
      slots[slot] = value;
      if (++size * 2 > slots.length) {
        grow();
      }
    }
  }

  public boolean contains(int value) {
    return value == 0 ? hasZero : slots[find(value)] != 0;
  }

  public boolean containsAny(int[] values) {
    for (int value : values) {
      if (contains(value)) {
        return true;
      }
    }
    return false;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The members, in no particular order. */
  public int[] toArray() {
    int[] members = new int[size];
    int count = 0;
    for (int value : slots) {
      if (value != 0) {
        members[count++] = value;
      }
    }
    return members;
  }

  /** Where an open table, whose size is a power of two, first looks for a hash. */
  public static int firstSlot(int hash, int size) {
    return (hash * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(size - 1);
  }

  private int find(int value) {
    int slot = firstSlot(value, slots.length);
    while (slots[slot] != 0 && slots[slot] != value) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[old.length * 4];
    for (int value : old) {
      if (value != 0) {
        slots[find(value)] = value;
      }
    }
  }
}
