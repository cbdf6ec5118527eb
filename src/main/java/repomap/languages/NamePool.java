package repomap.languages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import repomap.model.IntSet;

/** Makes one string for each distinct name in a file, straight from its bytes. */
final class NamePool {
  private final byte[] text;
  private @Nullable String[] names = new String[256];

  /** For each slot: the hash, start and end of the name's first occurrence. */
  private int[] places = new int[256 * 3];

  private int count;

  NamePool(byte[] text) {
    this.text = text;
  }

  String get(int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = hash * 0x01000193 + text[i];
    }
    int slot = firstSlot(hash);
    for (String name; (name = names[slot]) != null; slot = (slot + 1) & (names.length - 1)) {
      if (places[slot * 3] == hash
          && Arrays.equals(text, start, end, text, places[slot * 3 + 1], places[slot * 3 + 2])) {
        return name;
      }
    }
    String name = new String(text, start, end - start, UTF_8);
    put(name, hash, start, end);
    if (++count * 2 > names.length) {
      grow();
    }
    return name;
  }

  private int firstSlot(int hash) {
    return IntSet.firstSlot(hash, names.length);
  }

  private void put(String name, int hash, int start, int end) {
    int slot = firstSlot(hash);
    while (names[slot] != null) {
      slot = (slot + 1) & (names.length - 1);
    }
    names[slot] = name;
    places[slot * 3] = hash;
    places[slot * 3 + 1] = start;
    places[slot * 3 + 2] = end;
  }

  private void grow() {
    @Nullable String[] oldNames = names;
    int[] old = places;
    names = new String[oldNames.length * 4];
    places = new int[old.length * 4];
    for (int slot = 0; slot < oldNames.length; slot++) {
      String name = oldNames[slot];
      if (name != null) {
        put(name, old[slot * 3], old[slot * 3 + 1], old[slot * 3 + 2]);
      }
    }
  }
}
