package repomap.osy;

import java.util.SortedMap;
import java.util.TreeMap;
import repomap.source.Resources;

/**
 * The names of libclang's cursor or type kinds. They are listed in resources, each line a number
 * and the names from there on, so that reading a file needs no libclang.
 */
final class KindNames {
  private final String prefix;
  private final SortedMap<Integer, String> names = new TreeMap<>();

  private KindNames(String prefix, String resource) {
    this.prefix = prefix;
    for (String line : Resources.text(KindNames.class, resource).split("\\R")) {
      String[] words = line.split(" ");
      for (int i = 1; i < words.length; i++) {
        names.put(Integer.parseInt(words[0]) + i - 1, words[i]);
      }
    }
  }

  static KindNames ofCursors() {
    return new KindNames("CXCursor_", "cursor-kinds.txt");
  }

  static KindNames ofTypes() {
    return new KindNames("CXType_", "type-kinds.txt");
  }

  /** Such as {@code FunctionDecl}. A kind from another release of Clang is named by its number. */
  String name(int kind) {
    String name = names.get(kind);
    return name != null ? name : "Unknown" + kind;
  }

  /** Makes sure that {@link #all} has this kind. */
  void include(int kind) {
    names.putIfAbsent(kind, name(kind));
  }

  /** Every kind by its full name. */
  SortedMap<Integer, String> all() {
    SortedMap<Integer, String> all = new TreeMap<>(names);
    all.replaceAll((kind, name) -> prefix + name);
    return all;
  }
}
