package repomap.graph.rank;

import java.util.Arrays;

/** Numbers distinct terms from 0, in the order in which they come, without boxing. */
final class TermTable {
  private int[] terms = new int[64];

  /** A term's number plus one; 0 for a free slot. */
  private int[] slots = new int[256];

  private int size;

  int size() {
    return size;
  }

  int term(int number) {
    return terms[number];
  }

  /** -1 for a term that was never added. */
  int find(int term) {
    return slots[slot(term)] - 1;
  }

  /** Returns the term's number. */
  int add(int term) {
    int slot = slot(term);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    terms[size++] = term;
    slots[slot] = size;
    if (size == terms.length) {
      terms = Arrays.copyOf(terms, size * 2);
      slots = new int[size * 8];
      for (int number = 0; number < size; number++) {
        slots[slot(terms[number])] = number + 1;
      }
    }
    return size - 1;
  }

  private int slot(int term) {
    int mask = slots.length - 1;
    int slot = term & mask;
    while (slots[slot] != 0 && terms[slots[slot] - 1] != term) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
