package repomap.api;

import java.util.List;
import repomap.graph.rank.Task;
import repomap.prompt.MapRequest;
import repomap.source.Glob;
import repomap.tokens.Encoding;

/** What shapes one map, as the flags of the same names do. Immutable. */
public final class MapOptions {
  /** The complete map. */
  public static final MapOptions DEFAULT = new MapOptions(MapRequest.DEFAULT);

  final MapRequest request;

  private MapOptions(MapRequest request) {
    this.request = request;
  }

  public MapOptions maxTokens(int tokens) {
    return new MapOptions(request.withMaxTokens(tokens));
  }

  /** What a budget should favour: a question or a bug report. */
  public MapOptions query(String text) {
    return new MapOptions(request.withTask(new Task(text, request.task().focus())));
  }

  /** What a budget should favour: the files or folders being worked on. */
  public MapOptions focus(List<String> paths) {
    return new MapOptions(request.withTask(new Task(request.task().query(), paths)));
  }

  /** The files, folders or globs whose full text is in the prompt already. */
  public MapOptions exclude(List<String> patterns) {
    List<Glob> globs =
        RepomapException.translating(() -> patterns.stream().map(Glob::compile).toList());
    return new MapOptions(
        request.withExcluded(path -> globs.stream().anyMatch(glob -> glob.matches(path))));
  }

  /** Counts tokens as cl100k_base does, in place of o200k_base. */
  public MapOptions cl100k() {
    return new MapOptions(request.withEncoding(Encoding.CL100K_BASE));
  }
}
