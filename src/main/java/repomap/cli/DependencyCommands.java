package repomap.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repomap.graph.Codebase;
import repomap.graph.Dependencies;
import repomap.render.Quoting;

/** {@code repomap dependencies} and {@code repomap dependents}. */
abstract class DependencyCommands implements Action {
  @Parameters(paramLabel = "FILE", description = "A file, from here or from the root.")
  private String file = "";

  @Option(names = "--transitive", description = "Follow references to any depth.")
  private boolean transitive;

  @Option(names = "--json", description = "Print a JSON array, with each file's distance.")
  private boolean json;

  abstract Map<Integer, Integer> distances(Dependencies graph, int start, boolean toAnyDepth);

  @Override
  public int run(Context context) {
    Codebase code = context.index();
    JsonArray array = new JsonArray();
    distances(new Dependencies(code), context.mappedFile(file), transitive)
        .forEach(
            (other, distance) -> {
              if (json) {
                JsonObject item = new JsonObject();
                item.addProperty("file", code.path(other));
                item.addProperty("distance", distance);
                array.add(item);
              } else {
                context.out().println(Quoting.pathInList(code.path(other)));
              }
            });
    if (json) {
      context.out().println(array.toString());
    }
    return SUCCESS;
  }

  @Command(name = "dependencies", description = "List the files that a file refers to.")
  static final class Outward extends DependencyCommands {
    @Override
    Map<Integer, Integer> distances(Dependencies graph, int start, boolean toAnyDepth) {
      return graph.of(start, toAnyDepth);
    }
  }

  @Command(
      name = "dependents",
      description = "List the files that refer to a file, or all that a change to it can affect.")
  static final class Inward extends DependencyCommands {
    @Override
    Map<Integer, Integer> distances(Dependencies graph, int start, boolean toAnyDepth) {
      return graph.on(start, toAnyDepth);
    }
  }
}
