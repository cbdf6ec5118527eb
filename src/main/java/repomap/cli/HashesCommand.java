package repomap.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repomap.index.Index;
import repomap.render.Aliases;
import repomap.render.BlockPrinter;
import repomap.render.Detail;
import repomap.render.Quoting;
import repomap.render.SignatureHash;
import repomap.source.PathOrder;

/** {@code repomap hashes}. */
@Command(
    name = "hashes",
    description = "Print a hash of each file's signatures and imports, or compare with saved ones.",
    footer = "%nExample:%n  repomap hashes > before.txt%n  repomap hashes --diff before.txt")
final class HashesCommand implements Action {
  @Option(
      names = "--diff",
      paramLabel = "SAVED",
      description =
          "Print A, M or D and the path for each change since SAVED (- is standard input); exit 1 if there is any.")
  private @Nullable String saved;

  @Option(names = "--json", description = "Print JSON, with the hash of each printed block too.")
  private boolean json;

  @Override
  public int run(Context context) throws IOException {
    Map<String, String> before =
        saved == null ? null : SavedHashes.parse(saved, context.readText(saved));
    Index index = context.index();
    Map<String, String> hashes = index.signatureHashes();
    if (before != null) {
      Map<String, String> changes = changes(before, hashes);
      if (json) {
        printJson(
            context,
            "changes",
            changes,
            (writer, path) -> writer.name("status").value(changes.get(path)));
      } else {
        changes.forEach(
            (path, status) -> context.out().println(status + " " + Quoting.pathInList(path)));
      }
      return changes.isEmpty() ? SUCCESS : NEGATIVE;
    }
    if (json) {

      printJson(
          context,
          "files",
          hashes,
          (writer, path) ->
              writer
                  .name("hash")
                  .value(hashes.get(path))
                  .name("block_hash")
                  .value(blockHash(index, index.id(path))));
    } else {
      hashes.forEach((path, hash) -> context.out().println(hash + "  " + Quoting.pathInList(path)));
    }
    return SUCCESS;
  }

  static String blockHash(Index index, int id) {
    return SignatureHash.ofText(new BlockPrinter(Detail.FULL, Aliases.NONE).print(index.block(id)));
  }

  private static Map<String, String> changes(Map<String, String> before, Map<String, String> now) {
    Map<String, String> changes = new TreeMap<>(PathOrder.CODE_POINTS);
    before.keySet().stream()
        .filter(path -> !now.containsKey(path))
        .forEach(path -> changes.put(path, "D"));
    now.forEach(
        (path, hash) -> {
          if (!hash.equals(before.get(path))) {
            changes.put(path, before.containsKey(path) ? "M" : "A");
          }
        });
    return changes;
  }

  private interface Fields {
    void write(JsonWriter writer, String path) throws IOException;
  }

  private static void printJson(
      Context context, String list, Map<String, String> byPath, Fields fields) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter writer = new JsonWriter(text);
    writer.beginObject().name("version").value(SignatureHash.VERSION).name(list).beginArray();
    for (String path : byPath.keySet()) {
      fields.write(writer.beginObject().name("path").value(path), path);
      writer.endObject();
    }
    writer.endArray().endObject();
    context.out().println(text.toString());
  }
}
