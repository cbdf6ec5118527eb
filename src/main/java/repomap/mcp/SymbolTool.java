package repomap.mcp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import repomap.editor.Definitions;
import repomap.editor.Hover;
import repomap.editor.Phrase;
import repomap.editor.Span;
import repomap.editor.Subject;
import repomap.editor.Usages;
import repomap.editor.View;
import repomap.model.Texts;
import repomap.render.Quoting;

/** Where a symbol is defined and used. */
final class SymbolTool implements Tool {
  private static final int MAX_DOC_LENGTH = 600;
  private static final int MAX_DESCRIBED = 5;
  private static final Input NAME =
      Input.text(
              "name",
              "A name (save, Store.save, db::open), FILE:NAME, a position FILE:LINE:COLUMN counted from 1, or a file for the outside uses of all its symbols.")
          .required();

  @Override
  public String name() {
    return "find_symbol";
  }

  @Override
  public String description() {
    return """
        Where a symbol is defined, with its signature and doc comment, and each place that uses or \
        imports it, with the line's text. Uses are resolved by scope, imports and types, so \
        namesakes, comments and strings are not listed; nor is a use on a value of unknown type. \
        An ambiguous name gives every definition, an unknown one similar names.""";
  }

  @Override
  public List<Input> inputs() {
    return List.of(NAME, Page.MAX_TOKENS, Page.OFFSET);
  }

  /** All definitions come before any use, so that a cut loses uses first. */
  @Override
  public String answer(Call call) {
    View view = new View(call.index());
    List<Subject> subjects = new Phrase(view, call.text(NAME), call::file).candidates();
    List<Supplier<String>> lines = new ArrayList<>();
    if (subjects.size() > MAX_DESCRIBED) {
      lines.add(
          () ->
              "# "
                  + subjects.size()
                  + " symbols have this name. For the uses of one, call again with its FILE:LINE.");
      Definitions.of(view, subjects).forEach(span -> lines.add(() -> span.quoted(view)));
    } else {
      subjects.forEach(subject -> addDefinition(view, List.of(subject), lines));
      subjects.forEach(subject -> addUses(view, List.of(subject), lines));
    }
    return Page.of(call, lines.size(), line -> lines.get(line).get());
  }

  private static void addDefinition(
      View view, List<Subject> subject, List<Supplier<String>> lines) {
    Hover hover = Hover.of(view, subject);
    lines.add(() -> "# Definition of " + hover.summary());
    Set<Span> places = new LinkedHashSet<>(Definitions.of(view, subject));
    places.addAll(Definitions.declarations(view, subject));
    places.forEach(span -> lines.add(() -> span.quoted(view)));
    Texts.cut(hover.doc(), MAX_DOC_LENGTH).lines().forEach(line -> lines.add(() -> "  | " + line));
  }

  private static void addUses(View view, List<Subject> subject, List<Supplier<String>> lines) {
    List<Span> uses = Usages.of(view, subject);
    Span definition = Definitions.of(view, subject).get(0);
    String place =
        Quoting.pathInList(view.index().path(definition.file()))
            + ":"
            + definition.range().start().line();
    lines.add(() -> "# Uses of " + place + " (" + uses.size() + ")");
    uses.forEach(span -> lines.add(() -> span.quoted(view)));
  }
}
