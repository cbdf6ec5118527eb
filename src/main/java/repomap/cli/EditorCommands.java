package repomap.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repomap.editor.Completions;
import repomap.editor.Cursor;
import repomap.editor.Definitions;
import repomap.editor.Hover;
import repomap.editor.Outline;
import repomap.editor.Phrase;
import repomap.editor.Span;
import repomap.editor.Subject;
import repomap.editor.Usages;
import repomap.editor.View;
import repomap.model.Kind;
import repomap.model.NotFoundException;
import repomap.model.Symbol;
import repomap.render.SymbolText;
import repomap.render.SymbolsJson;

/** The editor queries on the command line. */
final class EditorCommands {

  private EditorCommands() {}

  /** A query whose JSON has a value for "not found". */
  private abstract static class EditorQuery implements Action {
    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    /** The whole output. */
    abstract String answer(Context context, View view) throws IOException;

    abstract String jsonForNothing();

    @Override
    public int run(Context context) throws IOException {
      try {
        context.out().print(answer(context, new View(context.index())) + (json ? "\n" : ""));
        return SUCCESS;
      } catch (NotFoundException e) {
        context.out().print(json ? jsonForNothing() + "\n" : "");
        context.reporter().warn(String.valueOf(e.getMessage()));
        return NEGATIVE;
      }
    }
  }

  /** A query about what a position, a name or a file means. */
  private abstract static class SubjectQuery extends EditorQuery {
    @Parameters(
        paramLabel = "WHAT",
        description =
            "FILE:LINE:COL (from 1, columns in characters), a name such as User.validate or FILE:NAME, or a file.")
    private String what = "";

    List<Subject> subjects(Context context, View view) {
      return new Phrase(view, what, context::mappedFile).subjects();
    }
  }

  @Command(name = "outline", description = "Print a file's symbols as a tree, each with its line.")
  static final class OutlineCommand extends EditorQuery {
    @Parameters(paramLabel = "FILE", description = "A file, from here or from the root.")
    private String file = "";

    @Override
    String answer(Context context, View view) throws IOException {
      int id = context.mappedFile(file);
      StringWriter text = new StringWriter();
      if (json) {
        new SymbolsJson(view.index(), id, new JsonWriter(text)).writeSymbols();
      } else {
        print(Outline.of(view.index().facts(id)), "", text);
      }
      return text.toString();
    }

    private static void print(List<Outline> outlines, String indentation, StringWriter text) {
      for (Outline outline : outlines) {
        Symbol symbol = outline.symbol();
        text.write(
            indentation
                + SymbolText.prefix(symbol)
                + " "
                + SymbolText.text(symbol)
                + ":"
                + symbol.line()
                + "\n");
        print(outline.children(), indentation + "  ", text);
      }
    }

    @Override
    String jsonForNothing() {
      return "[]";
    }
  }

  @Command(
      name = "hover",
      description = "Print the signature and doc comment of what is named at a position.")
  static final class HoverCommand extends SubjectQuery {

    @Override
    String answer(Context context, View view) {
      Hover hover = Hover.of(view, subjects(context, view));
      return json ? new JsonPrimitive(hover.markdown()).toString() : hover.text() + "\n";
    }

    @Override
    String jsonForNothing() {
      return "\"\"";
    }
  }

  @Command(
      name = "definition",
      description = "Print where a name, or what is named at a position, is defined.",
      footer =
          "%nExamples:%n  repomap definition app/auth.py:12:9%n  repomap definition User.validate --json")
  static final class DefinitionCommand extends SubjectQuery {

    @Override
    String answer(Context context, View view) {
      List<Span> spans = Definitions.of(view, subjects(context, view));
      if (!json) {
        return lines(view, spans);
      }
      JsonObject first = location(view, spans.get(0));
      if (spans.size() > 1) {
        first.add("others", locations(view, spans.subList(1, spans.size())));
      }
      return first.toString();
    }

    @Override
    String jsonForNothing() {
      return "null";
    }
  }

  @Command(
      name = "references",
      description =
          "Print where a symbol is used or imported; for a file, its symbols' uses in other files.",
      footer =
          "%nExamples:%n  repomap references User.validate%n  repomap references app/models.py")
  static final class ReferencesCommand extends SubjectQuery {

    @Override
    String answer(Context context, View view) {
      List<Span> spans = Usages.of(view, subjects(context, view));
      return json ? locations(view, spans).toString() : lines(view, spans);
    }

    @Override
    String jsonForNothing() {
      return "[]";
    }
  }

  @Command(
      name = "completions",
      description =
          "Print the names that can stand at a position. (For the shell's, see 'completion'.)")
  static final class CompletionsCommand extends EditorQuery {
    @Parameters(
        paramLabel = "FILE:LINE:COL",
        description = "The cursor stands before character COL of line LINE, both from 1.")
    private String position = "";

    @Override
    String answer(Context context, View view) {
      Cursor cursor = new Phrase(view, position, context::mappedFile).cursor();
      JsonArray items = new JsonArray();
      StringBuilder text = new StringBuilder();
      for (Completions.Item item : Completions.at(view, cursor).items()) {
        JsonObject entry = new JsonObject();
        entry.addProperty("label", item.label());
        entry.addProperty(
            "kind", item.kind() == Kind.ALIAS ? "import" : SymbolsJson.kind(item.kind()));
        entry.addProperty("detail", item.detail());
        items.add(entry);
        text.append(item.label()).append('\t').append(item.detail()).append('\n');
      }
      return json ? items.toString() : text.toString();
    }

    @Override
    String jsonForNothing() {
      return "[]";
    }
  }

  private static String lines(View view, List<Span> spans) {
    return spans.stream().map(span -> span.quoted(view) + "\n").collect(Collectors.joining());
  }

  private static JsonArray locations(View view, List<Span> spans) {
    JsonArray locations = new JsonArray();
    spans.forEach(span -> locations.add(location(view, span)));
    return locations;
  }

  private static JsonObject location(View view, Span span) {
    JsonObject range = new JsonObject();
    range.addProperty("start_line", span.range().start().line());
    range.addProperty("start_col", span.range().start().column());
    range.addProperty("end_line", span.range().end().line());
    range.addProperty("end_col", span.range().end().column());
    JsonObject location = new JsonObject();
    location.addProperty("file", view.index().path(span.file()));
    location.add("range", range);
    return location;
  }
}
