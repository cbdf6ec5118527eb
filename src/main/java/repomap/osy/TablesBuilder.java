package repomap.osy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each distinct path, text and type structure one key, for the compiler and the merger. */
final class TablesBuilder {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final OsyTables tables =
      new OsyTables(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final Map<String, Integer> fileKeys = new HashMap<>();
  private final Map<String, Integer> tokenKeys = new HashMap<>();
  private final Map<OsyType, Integer> typeKeys = new HashMap<>();

  int file(String path) {
    return intern(OsyWriter.fit(path), OsyWriter.fit(path), fileKeys, tables.files()) + 1;
  }

  int token(String text) {
    String fitted = OsyWriter.fit(text);
    return intern(fitted, fitted, tokenKeys, tables.tokens());
  }

  /** The hash is worked out here from texts, not keys, so a type has the same one in every file. */
  int type(List<Integer> children, int token, int kind, boolean isConst) {
    long hash = mix(mix(FNV_OFFSET, kind), isConst ? 1 : 0);
    String text = tables.token(token);
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    for (int child : children) {
      hash = mix(hash, tables.types().get(child).hash());
    }
    return type(new OsyType(hash, List.copyOf(children), token, kind, isConst));
  }

  /** Writers hash differently, so the structure alone decides, and the first hash stays. */
  int type(OsyType type) {
    OsyType structure = new OsyType(0, type.children(), type.token(), type.kind(), type.isConst());
    return intern(structure, type, typeKeys, tables.types());
  }

  OsyTables tables() {
    return tables;
  }

  private static long mix(long hash, long value) {
    return (hash ^ value) * FNV_PRIME;
  }

  private static <T> int intern(T key, T value, Map<T, Integer> keys, List<T> table) {
    return keys.computeIfAbsent(
        key,
        unused -> {
          table.add(value);
          return table.size() - 1;
        });
  }
}
