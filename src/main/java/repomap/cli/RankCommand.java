package repomap.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repomap.graph.rank.Ranking;
import repomap.graph.rank.Reason;
import repomap.graph.rank.Task;
import repomap.index.Index;
import repomap.index.Rankings;
import repomap.model.InputException;
import repomap.model.Texts;
import repomap.render.Quoting;

/** {@code repomap rank}. */
@Command(
    name = "rank",
    sortOptions = false,
    description = "List the mapped files, best first: for a task, or else the project's core.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  repomap rank --top 20",
      "  repomap rank --query 'cookies are lost after a redirect' --top 5 --explain",
      "  repomap rank --query-file report.txt --focus src/session.py"
    })
final class RankCommand implements Action {
  @Mixin private TaskOptions taskOptions = new TaskOptions();

  @Option(names = "--top", paramLabel = "N", description = "List only the first N files.")
  private int top = Integer.MAX_VALUE;

  @Option(
      names = "--explain",
      description = "Give each file's points, their reasons and its matching symbols.")
  private boolean explain;

  @Option(names = "--json", description = "Print a JSON array, with each file's score.")
  private boolean json;

  @Override
  public int run(Context context) {
    if (top < 1) {
      throw new InputException("--top must be at least 1, not " + top);
    }
    Task task = taskOptions.task(context);
    Index index = context.index();
    Ranking ranking = Rankings.of(index, task, context.reporter());
    if (!task.query().isBlank() && !ranking.hasQueryMatch()) {
      context.reporter().warn("no file has a word of the query");
    }
    JsonArray array = new JsonArray();
    for (int file : ranking.files().subList(0, Math.min(top, index.size()))) {
      if (json) {
        array.add(toJson(index, ranking, file));
      } else {
        context
            .out()
            .println(
                Quoting.pathInList(index.path(file))
                    + (explain ? explanation(index, ranking, file) : ""));
      }
    }
    if (json) {
      context.out().println(array.toString());
    }
    return SUCCESS;
  }

  private static String explanation(Index index, Ranking ranking, int file) {
    StringBuilder text =
        new StringBuilder(String.format(Locale.ROOT, "  %.1f", ranking.points(file)));
    for (Reason reason : ranking.reasons(file)) {
      text.append(
          String.format(
              Locale.ROOT,
              "\n  %+5.1f %-10s %s",
              reason.points(),
              reason.signal().label(),
              Texts.oneLine(reason.detail())));
    }
    List<String> symbols = matchingSymbols(index, ranking, file);
    return text
        + (symbols.isEmpty()
            ? ""
            : "\n        symbols    " + Texts.oneLine(String.join(", ", symbols)));
  }

  private JsonObject toJson(Index index, Ranking ranking, int file) {
    JsonObject item = new JsonObject();
    item.addProperty("file", index.path(file));
    item.addProperty("score", round(ranking.score(file)));
    item.addProperty("points", round(ranking.points(file)));
    item.addProperty("matches", ranking.matches(file));
    if (explain) {
      JsonArray reasons = new JsonArray();
      for (Reason reason : ranking.reasons(file)) {
        JsonObject entry = new JsonObject();
        entry.addProperty("signal", reason.signal().label());
        entry.addProperty("points", round(reason.points()));
        entry.addProperty("detail", reason.detail());
        reasons.add(entry);
      }
      item.add("reasons", reasons);
      JsonArray symbols = new JsonArray();
      matchingSymbols(index, ranking, file).forEach(symbols::add);
      item.add("symbols", symbols);
    }
    return item;
  }

  private static double round(double value) {
    return Math.round(value * 1e6) / 1e6;
  }

  /** Their qualified names, best first. */
  private static List<String> matchingSymbols(Index index, Ranking ranking, int file) {
    return ranking.matches(file)
        ? ranking.symbols(file).matches().stream()
            .map(index.facts(file)::qualifiedName)
            .distinct()
            .toList()
        : List.of();
  }
}
