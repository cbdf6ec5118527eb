package repomap.languages.javascript;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** A {@code package.json}. The paths that it gives are relative to its folder, best first. */
record Manifest(String folder, JsonObject json) {
  List<String> mainEntries() {
    List<String> entries = new ArrayList<>();
    for (String key : List.of("source", "types", "typings", "main", "module", "svelte")) {
      String entry = JsonFiles.string(json, key);
      if (entry != null) {
        entries.add(entry);
      }
    }
    return entries;
  }

  /** Where a subpath, {@code .} or {@code ./name}, may lead. */
  List<String> entries(String subpath) {
    JsonObject exports = JsonFiles.object(json, "exports");
    boolean bySubpath = exports.keySet().stream().anyMatch(key -> key.startsWith("."));
    List<String> entries = new ArrayList<>();
    if (bySubpath) {
      entries.addAll(JsonFiles.substitute(exports, subpath));
    } else if (subpath.equals(".")) {
      entries.addAll(JsonFiles.strings(json.get("exports")));
    }
    if (subpath.equals(".")) {
      entries.addAll(mainEntries());
      entries.add("index");
    } else {
      entries.add(subpath);
    }
    return entries;
  }

  /** Where a private name such as {@code #db} may lead. */
  List<String> imports(String name) {
    return JsonFiles.substitute(JsonFiles.object(json, "imports"), name);
  }
}
