package repomap.osy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The names of libclang's cursor or type kinds. They are listed in resources, each line a number
 * and the names from there on, so that reading a file needs no libclang.
 */
final class KindNames {
  private final String prefix;
  private final SortedMap<Integer, String> names = new TreeMap<>();

  private KindNames(String prefix, String resource) {
    this.prefix = prefix;
    try (InputStream in = Objects.requireNonNull(KindNames.class.getResourceAsStream(resource))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        String[] words = line.split(" ");
        for (int i = 1; i < words.length; i++) {
          names.put(Integer.parseInt(words[0]) + i - 1, words[i]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
