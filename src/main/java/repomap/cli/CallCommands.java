package repomap.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repomap.graph.CallGraph;
import repomap.graph.Codebase;
import repomap.graph.Entity;
import repomap.graph.Reference;
import repomap.graph.SymbolLookup;
import repomap.graph.SymbolName;
import repomap.graph.SymbolRef;
import repomap.model.Link;
import repomap.model.Position;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.render.Quoting;
import repomap.render.SymbolsJson;

/** {@code repomap callers} and {@code repomap callees}. */
abstract class CallCommands implements Action {
  @Parameters(
      paramLabel = "NAME",
      description = "A symbol: save, User.save, ns::f, app.models.User, FILE:NAME or FILE:LINE.")
  private String name = "";

  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  /** One item of the answer, in both forms. */
  record Item(String line, JsonObject json) {}

  abstract List<Item> items(Codebase code, Entity entity);

  @Override
  public int run(Context context) {
    Codebase code = context.index();
    List<Item> items = items(code, new SymbolLookup(code).one(withPathInRoot(context)));
    if (json) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(item.json()));
      context.out().println(array.toString());
    } else {
      items.forEach(item -> context.out().println(item.line()));
    }
    if (items.isEmpty() && !json && !context.options().quiet) {
      context.reporter().warn(name + ": no resolved calls");
    }
    return SUCCESS;
  }

  private String withPathInRoot(Context context) {
    String file = SymbolName.parse(name).file();
    return file.isEmpty()
        ? name
        : context.inRoot(file) + name.substring(name.indexOf(file) + file.length());
  }

  private static String line(String path, int line, int column, String name) {
    return (Quoting.pathInList(path) + ":" + line + ":" + column + "  " + Texts.oneLine(name))
        .strip();
  }

  private static JsonObject call(Codebase code, Reference call) {
    JsonObject json = new JsonObject();
    json.addProperty("file", code.path(call.file()));
    json.addProperty("line", call.link().line());
    json.addProperty("column", call.link().column());
    json.addProperty("conditional", call.link().role() == Role.CONDITIONAL_CALL);
    return json;
  }

  private static JsonObject symbol(Codebase code, SymbolRef place) {
    Symbol symbol = place.in(code);
    JsonObject json = new JsonObject();
    json.addProperty("name", place.qualifiedName(code));
    json.addProperty("kind", SymbolsJson.kind(symbol.kind()));
    json.addProperty("file", code.path(place.file()));
    json.addProperty("line", symbol.line());
    json.addProperty("column", symbol.position().column());
    return json;
  }

  @Command(name = "callers", description = "List the calls of a symbol, each with its caller.")
  static final class Callers extends CallCommands {
    @Override
    List<Item> items(Codebase code, Entity entity) {
      List<Item> items = new ArrayList<>();
      for (Reference call : new CallGraph(code).callers(entity)) {
        Link link = call.link();
        SymbolRef caller =
            link.enclosing() == Symbol.FILE ? null : new SymbolRef(call.file(), link.enclosing());
        JsonObject json = call(code, call);
        json.add("caller", caller == null ? null : symbol(code, caller));
        String name = caller == null ? "(top level)" : caller.qualifiedName(code);
        items.add(new Item(line(code.path(call.file()), link.line(), link.column(), name), json));
      }
      return items;
    }
  }

  @Command(name = "callees", description = "List what a symbol calls, and where each is defined.")
  static final class Callees extends CallCommands {
    @Override
    List<Item> items(Codebase code, Entity entity) {
      CallGraph graph = new CallGraph(code);
      List<Item> items = new ArrayList<>();
      graph
          .byCallee(graph.callees(entity))
          .forEach(
              (callee, calls) -> {
                JsonArray sites = new JsonArray();
                calls.forEach(call -> sites.add(call(code, call)));
                JsonObject json = symbol(code, callee);
                json.add("calls", sites);
                Position at = callee.in(code).position();
                String name = callee.qualifiedName(code);
                items.add(
                    new Item(line(code.path(callee.file()), at.line(), at.column(), name), json));
              });
      return items;
    }
  }
}
