package repomap.editor;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import repomap.graph.Reference;
import repomap.graph.SymbolRef;
import repomap.model.Position;
import repomap.model.Symbol;
import repomap.model.Uses;

/** Where subjects are used or imported, in path and source order. */
public final class Usages {
  private Usages() {}

  /** For a module, these are the uses of its symbols in other files. */
  public static List<Span> of(View view, List<Subject> subjects) {
    Set<Span> spans = new TreeSet<>();
    for (Subject subject : subjects) {
      if (subject instanceof Subject.Declared declared) {
        addDeclared(view, declared, spans);
      } else if (subject instanceof Subject.Variable variable) {
        for (Position use : variable.local().uses()) {
          spans.add(Span.ofName(variable.file(), use, variable.local().name()));
        }
      } else if (subject instanceof Subject.Module module) {
        add(view.references().toFile(module.file()), spans);
      }
    }
    return List.copyOf(spans);
  }

  /** The uses, with every declaration and definition among them. */
  public static List<Span> withDefinitions(View view, List<Subject> subjects) {
    Set<Span> spans = new TreeSet<>(of(view, subjects));
    spans.addAll(Definitions.of(view, subjects));
    spans.addAll(Definitions.declarations(view, subjects));
    return List.copyOf(spans);
  }

  /** Nothing links to a symbol without a row, so its uses are looked for, in its own file. */
  private static void addDeclared(View view, Subject.Declared subject, Set<Span> spans) {
    SymbolRef place = subject.entity().definition();
    Symbol symbol = place.in(view.index());
    if (symbol.isListed()) {
      add(view.references().to(subject.entity()), spans);
      return;
    }
    Subjects inFile = new Subjects(view, place.file());
    Uses uses = view.index().facts(place.file()).uses();
    for (int use = 0; use < uses.size(); use++) {
      if (uses.name(use).equals(symbol.name()) && inFile.ofUse(use).contains(subject)) {
        spans.add(inFile.spanOfUse(use));
      }
    }
  }

  private static void add(List<Reference> references, Set<Span> spans) {
    references.forEach(reference -> spans.add(Span.of(reference.file(), reference.link())));
  }
}
