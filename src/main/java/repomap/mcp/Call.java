package repomap.mcp;

import java.util.List;
import java.util.Map;
import repomap.index.Index;
import repomap.model.RepoPaths;
import repomap.serve.ServedRoot;
import repomap.source.Glob;

/** One call of a tool: its arguments, which fit its schema, and the index as it is now. */
record Call(ServedRoot served, Index index, Map<String, Object> arguments) {
  /** Empty if it is not given. */
  String text(Input input) {
    return arguments.get(input.name()) instanceof String text ? text : "";
  }

  List<String> texts(Input input) {
    return arguments.get(input.name()) instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : List.of();
  }

  int number(Input input, int otherwise) {
    return arguments.get(input.name()) instanceof Number number
        ? (int) number.doubleValue()
        : otherwise;
  }

  /** Paths from the root; one that leads outside it refuses the whole call. */
  List<String> paths(Input input) {
    return texts(input).stream().map(served::inRoot).distinct().toList();
  }

  /** A file, a folder or a glob. Only what precedes its first wildcard has to be a path. */
  Glob glob(String pattern) {
    String fixed = pattern.split("[*?]", 2)[0];
    int end = fixed.equals(pattern) ? pattern.length() : fixed.lastIndexOf('/') + 1;
    String path = served.inRoot(pattern.substring(0, end));
    String whole = end == pattern.length() ? path : RepoPaths.child(path, pattern.substring(end));
    return Glob.compile(whole.isEmpty() ? "**" : whole);
  }

  /** The id of a mapped file; else throws why it has none. */
  int file(String path) {
    return index.mappedFile(served.inRoot(path), path);
  }
}
