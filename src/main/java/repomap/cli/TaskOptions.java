package repomap.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repomap.graph.Codebase;
import repomap.graph.rank.Task;
import repomap.model.NotFoundException;

/** The options that say what the reader is about to do. */
final class TaskOptions {
  @Option(
      names = "--query",
      paramLabel = "TEXT",
      description = "Put first what bears on this question or bug report; - is standard input.")
  private @Nullable String query;

  @Option(
      names = "--query-file",
      paramLabel = "FILE",
      description = "Read the query from a file; - is standard input.")
  private @Nullable String queryFile;

  @Option(
      names = "--focus",
      paramLabel = "PATH",
      description = "Put first this file or folder, and what is near it. Repeatable.")
  private List<String> focus = new ArrayList<>();

  /** Kept, because standard input can be read only once and a command may be run again. */
  private @Nullable Task task;

  /** Whether any of the options was given. */
  boolean isGiven() {
    return query != null || queryFile != null || !focus.isEmpty();
  }

  Task task(Context context) {
    if (task == null) {
      List<String> texts = new ArrayList<>();
      if (query != null) {
        texts.add(query.equals("-") ? context.readText(query) : query);
      }
      if (queryFile != null) {
        texts.add(context.readText(queryFile));
      }
      List<String> paths = new ArrayList<>();
      for (String argument : focus) {
        paths.add(focusPath(context, argument));
      }
      task = new Task(String.join("\n", texts), paths);
    }
    return task;
  }

  private static String focusPath(Context context, String argument) {
    String path = context.inRoot(argument);
    if (!Files.exists(context.root().resolve(path))) {
      throw new NotFoundException("--focus " + argument + ": no such file or folder");
    }
    Codebase code = context.index();
    String folder = path.isEmpty() ? "" : path + "/";
    if (code.id(path) < 0
        && IntStream.range(0, code.size()).noneMatch(file -> code.path(file).startsWith(folder))) {
      context.reporter().warn("--focus " + argument + ": not in the map, so it has no effect");
    }
    return path;
  }
}
