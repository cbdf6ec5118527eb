package repomap.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A grammar's names for its node kinds and fields, by number. */
final class Vocabulary {
  static final int ERROR = 0xffff;

  private final String[] kinds;
  private final boolean[] named;
  private final boolean[] comments;
  private final String[] fields;
  private final Map<String, Integer> fieldIds = new HashMap<>();

  /** {@code fields} holds the names of fields 1 and up; field 0 is no field. */
  Vocabulary(String[] kinds, boolean[] named, List<String> fields) {
    this.kinds = new String[kinds.length];
    this.named = named;
    this.comments = new boolean[kinds.length];
    for (int kind = 0; kind < kinds.length; kind++) {
      this.kinds[kind] = kinds[kind].intern();
      comments[kind] = named[kind] && kinds[kind].endsWith("comment");
    }
    this.fields = new String[fields.size() + 1];
    this.fields[0] = "";
    for (int field = 1; field <= fields.size(); field++) {
      this.fields[field] = fields.get(field - 1).intern();
      fieldIds.put(this.fields[field], field);
    }
  }

  String kind(int id) {
    return id < kinds.length ? kinds[id] : "ERROR";
  }

  boolean isNamed(int id) {
    return id >= named.length || named[id];
  }

  boolean isComment(int id) {
    return id < comments.length && comments[id];
  }

  String field(int id) {
    return fields[id];
  }

  /** -1 where the grammar has no such field. */
  int fieldId(String name) {
    Integer id = fieldIds.get(name);
    return id == null ? -1 : id;
  }
}
