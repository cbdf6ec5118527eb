package repomap.mcp;

import java.nio.file.Files;
import java.util.List;
import repomap.graph.rank.Task;
import repomap.model.NotFoundException;
import repomap.prompt.MapRequest;
import repomap.prompt.Prompts;
import repomap.render.Quoting;
import repomap.source.Glob;

/** The map for a task within a budget. */
final class MapTool implements Tool {
  private static final Input QUERY =
      Input.text(
          "query",
          "The task, question or bug report, in full. Names, paths and stack traces in it count most.");
  private static final Input FOCUS =
      Input.texts(
          "focus", "Files or folders being worked on; they and their neighbours come first.");
  private static final Input EXCLUDE =
      Input.texts("exclude", "Files, folders or globs to leave out, such as those already read.");

  @Override
  public String name() {
    return "repo_map";
  }

  @Override
  public String description() {
    return """
        A compact map of the repository's classes, functions and methods, with signatures, line \
        numbers, callers and callees, fitted to a token budget. Give the task as query to see the \
        code that bears on it; without one it shows the most central code. Call it first, before \
        searching or reading files. It opens with a legend and says what it left out.""";
  }

  @Override
  public List<Input> inputs() {
    return List.of(QUERY, FOCUS, EXCLUDE, Page.MAX_TOKENS);
  }

  @Override
  public String answer(Call call) {
    List<String> focus = call.paths(FOCUS);
    for (String path : focus) {
      if (!Files.exists(call.index().root().resolve(path))) {
        throw new NotFoundException("focus " + Quoting.path(path) + ": no such file or folder");
      }
    }
    List<Glob> excluded = call.texts(EXCLUDE).stream().map(call::glob).toList();
    MapRequest request =
        MapRequest.DEFAULT
            .withEncoding(Page.ENCODING)
            .withMaxTokens(Page.budget(call))
            .withTask(new Task(call.text(QUERY), focus))
            .withExcluded(path -> excluded.stream().anyMatch(glob -> glob.matches(path)));
    return Prompts.of(call.index(), request, call.served().reporter()).text();
  }
}
