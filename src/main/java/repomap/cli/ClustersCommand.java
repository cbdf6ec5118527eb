package repomap.cli;

import com.google.gson.JsonArray;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repomap.graph.Clusters;
import repomap.graph.Codebase;
import repomap.render.Quoting;

/** {@code repomap clusters}. */
@Command(
    name = "clusters",
    description = "List the groups of files that refer to each other both ways, one a line.")
final class ClustersCommand implements Action {
  @Option(names = "--json", description = "Print a JSON array of arrays of paths.")
  private boolean json;

  @Override
  public int run(Context context) {
    Codebase code = context.index();
    JsonArray all = new JsonArray();
    for (List<Integer> cluster : Clusters.of(code)) {
      JsonArray paths = new JsonArray();
      StringJoiner line = new StringJoiner(" ");
      for (int file : cluster) {
        paths.add(code.path(file));
        line.add(Quoting.path(code.path(file)));
      }
      all.add(paths);
      if (!json) {
        context.out().println(line.toString());
      }
    }
    if (json) {
      context.out().println(all.toString());
    }
    return SUCCESS;
  }
}
