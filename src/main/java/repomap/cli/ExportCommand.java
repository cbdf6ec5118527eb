package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import picocli.CommandLine.Command;
import repomap.index.Index;
import repomap.model.Link;
import repomap.model.Target;
import repomap.render.SymbolsJson;

/** The index as JSON Lines, for other programs. */
@Command(
    name = "export",
    description = "Print the symbols or the resolved references as JSON Lines.",
    subcommands = {ExportCommand.Symbols.class, ExportCommand.References.class})
final class ExportCommand {
  @Command(name = "symbols", description = "One file a line, with its imports and symbols.")
  static final class Symbols implements Action {
    @Override
    public int run(Context context) throws IOException {
      Writer out = new BufferedWriter(new OutputStreamWriter(context.out(), UTF_8));
      Index index = context.index();
      for (int id = 0; id < index.size(); id++) {
        new SymbolsJson(index, id, new JsonWriter(out)).write();
        out.write('\n');
      }
      out.flush();
      return SUCCESS;
    }
  }

  @Command(name = "references", description = "One resolved use a line, with its target.")
  static final class References implements Action {
    @Override
    public int run(Context context) throws IOException {
      Writer out = new BufferedWriter(new OutputStreamWriter(context.out(), UTF_8));
      Index index = context.index();
      for (int id = 0; id < index.size(); id++) {
        List<Target> targets = index.outgoing(id).targets();
        for (Link link : index.links(id)) {
          if (link.role().isUse()) {
            Target target = targets.get(link.target());
            JsonWriter json = new JsonWriter(out).beginObject();
            json.name("file").value(index.path(id)).name("line").value(link.line());
            json.name("column").value(link.column()).name("name").value(link.name());
            json.name("target").beginObject().name("file").value(target.path());
            json.name("line").value(index.symbol(target).line()).name("name").value(target.name());
            json.endObject().endObject();
            out.write('\n');
          }
        }
      }
      out.flush();
      return SUCCESS;
    }
  }
}
