package repomap.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import repomap.index.Index;
import repomap.render.Quoting;
import repomap.render.SignatureHash;
import repomap.watch.Update;
import repomap.watch.Update.Change;
import repomap.watch.Update.Status;

/** The watcher's output: one line when it is ready, and one for each update. */
final class UpdatePrinter implements Consumer<Update> {
  private static final int FORMAT = 1;
  private static final int NAMED_FILES = 5;

  private final Context context;
  private final boolean json;
  private Set<String> leftOut = Set.of();
  private boolean ready;

  UpdatePrinter(Context context, boolean json) {
    this.context = context;
    this.json = json;
  }

  @Override
  public void accept(Update update) {
    Set<String> now = new LinkedHashSet<>();
    Summary.reportLeftOut(update.index(), context.options().verbose, now::add);
    now.stream().filter(warning -> !leftOut.contains(warning)).forEach(context.reporter()::warn);
    leftOut = now;
    if ((json || !context.options().quiet) && !(ready && update.changes().isEmpty())) {
      context.out().println(json ? json(update) : text(update));
      context.out().flush();
    }
    ready = true;
  }

  private String text(Update update) {
    String state =
        Summary.files(update.index().size()) + " in " + update.nanos() / 1_000_000 + " ms";
    if (!ready) {
      return "watching "
          + Quoting.pathInList(update.index().root().toString())
          + ": mapped "
          + state;
    }
    List<Change> edited =
        update.changes().stream().filter(change -> change.status() != Status.REFERENCES).toList();
    List<Change> shown = edited.isEmpty() ? update.changes() : edited;
    StringJoiner line = new StringJoiner(", ", "updated ", ": mapped " + state);
    shown.stream()
        .limit(NAMED_FILES)
        .forEach(change -> line.add(letter(change) + " " + Quoting.path(change.path())));
    if (shown.size() > NAMED_FILES) {
      line.add("and " + (shown.size() - NAMED_FILES) + " more");
    }
    return line.toString();
  }

  private String json(Update update) {
    Index index = update.index();
    JsonArray changes = new JsonArray();
    for (Change change : update.changes()) {
      JsonObject file = new JsonObject();
      file.addProperty("path", change.path());
      file.addProperty("status", letter(change));
      int id = index.id(change.path());
      if (id >= 0) {
        file.addProperty("hash", SignatureHash.of(index.facts(id)));
        file.addProperty("block_hash", HashesCommand.blockHash(index, id));
      }
      changes.add(file);
    }
    JsonObject line = new JsonObject();
    line.addProperty("version", FORMAT);
    line.addProperty("event", ready ? "update" : "ready");
    line.addProperty("mapped", index.size());
    line.addProperty("millis", update.nanos() / 1_000_000);
    line.add("changes", changes);
    return line.toString();
  }

  private static String letter(Change change) {
    return change.status().name().substring(0, 1);
  }
}
