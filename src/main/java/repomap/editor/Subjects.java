package repomap.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import repomap.graph.SymbolRef;
import repomap.index.Index;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Kind;
import repomap.model.Link;
import repomap.model.Local;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Symbol;
import repomap.model.Target;
import repomap.model.Uses;
import repomap.resolve.Explorer;
import repomap.resolve.Found;

/**
 * Finds what stands at a cursor. There are several subjects where a name may mean several things.
 */
public final class Subjects {
  private final View view;
  private final Index index;
  private final int file;
  private final FileFacts facts;
  private final Explorer explorer;
  private @Nullable Draft draft;

  Subjects(View view, int file) {
    this.view = view;
    this.index = view.index();
    this.file = file;
    this.facts = index.facts(file);
    this.explorer = view.explorer(file);
  }

  /** A cursor just after a name is still on it. Empty if nothing is known. */
  public static List<Subject> at(View view, Cursor cursor) {
    Subjects subjects = new Subjects(view, cursor.file());
    Position position = cursor.position();
    Range word = view.text(cursor.file()).word(position);
    List<Subject> found = subjects.named(position);
    if (found.isEmpty() && word.start().compareTo(position) < 0 && position.equals(word.end())) {
      found = subjects.named(new Position(position.line(), position.column() - 1));
    }
    found = found.isEmpty() ? subjects.imported(position) : found;

    return found.isEmpty() ? subjects.introduced(position) : found;
  }

  /** What a name that holds a position means: by its links, else by asking the resolver. */
  private List<Subject> named(Position position) {
    Set<Subject> found = new LinkedHashSet<>();
    List<Target> targets = index.outgoing(file).targets();
    for (Link link : index.links(file)) {
      if (link.line() == position.line() && holds(Span.of(file, link), position)) {
        found.add(declared(SymbolRef.of(index, targets.get(link.target()))));
      }
    }
    List<Subject> subjects = found.isEmpty() ? defined(position) : List.copyOf(found);
    Uses uses = facts.uses();
    for (int use = 0; use < uses.size() && subjects.isEmpty(); use++) {
      if (uses.line(use) == position.line() && holds(spanOfUse(use), position)) {
        subjects = ofUse(use);
      }
    }
    return subjects.isEmpty() ? local(position) : subjects;
  }

  private List<Subject> defined(Position position) {
    for (int symbol = 0; symbol < facts.symbols().size(); symbol++) {
      Symbol defined = facts.symbols().get(symbol);
      // A symbol with an empty range is implied: its name stands nowhere.
      if (defined.line() == position.line()
          && holds(Span.of(file, defined), position)
          && defined.kind() != Kind.WILDCARD
          && !defined.range().start().equals(defined.range().end())) {
        List<Subject> named =
            defined.kind() == Kind.ALIAS
                ? of(explorer.meaning(defined.typing().value()))
                : defined.isListed() ? List.of() : local(position);
        return named.isEmpty() ? List.of(declared(new SymbolRef(file, symbol))) : named;
      }
    }
    return List.of();
  }

  Span spanOfUse(int use) {
    Uses uses = facts.uses();
    return Span.ofName(file, new Position(uses.line(use), uses.column(use)), uses.name(use));
  }

  /** A name from outside the repository is defined, as far as we know, by its import. */
  List<Subject> ofUse(int use) {
    List<Found> meaning = explorer.meaning(facts.uses().expression(use));
    if (meaning.equals(List.of(new Found.Outside()))) {
      for (int symbol : index.symbolIds(file).named(facts.uses().name(use))) {
        if (facts.symbols().get(symbol).kind() == Kind.ALIAS) {
          return List.of(declared(new SymbolRef(file, symbol)));
        }
      }
    }
    return of(meaning);
  }

  private List<Subject> local(Position position) {
    for (Local local : draft().facts().locals()) {
      if (Stream.concat(Stream.of(local.position()), local.uses().stream())
          .anyMatch(use -> holds(Span.ofName(file, use, local.name()), position))) {
        return List.of(variable(local));
      }
    }
    return List.of();
  }

  private List<Subject> imported(Position position) {
    for (Import imported : facts.imports()) {
      if (!imported.implicit()
          && imported.range().contains(position)
          && index.project().importTargets(file).get(imported.key())
              instanceof ImportTarget.Inside inside) {
        return modules(inside.files());
      }
    }
    return List.of();
  }

  /** The keywords before a function's or a class's name stand for it. */
  private List<Subject> introduced(Position position) {
    for (int symbol = 0; symbol < facts.symbols().size(); symbol++) {
      Symbol next = facts.symbols().get(symbol);
      if (next.isListed()
          && next.line() == position.line()
          && position.column() < next.position().column()
          && next.kind() != Kind.FIELD
          && next.kind() != Kind.VARIABLE
          && !isOnUse(position)) {
        return List.of(declared(new SymbolRef(file, symbol)));
      }
    }
    return List.of();
  }

  private boolean isOnUse(Position position) {
    return IntStream.range(0, facts.uses().size()).anyMatch(use -> holds(spanOfUse(use), position));
  }

  private List<Subject> of(List<Found> meaning) {
    Set<Subject> subjects = new LinkedHashSet<>();
    for (Found found : meaning) {
      if ((found instanceof Found.Namespace namespace ? namespace.opening() : found)
          instanceof Found.Definition definition) {
        subjects.add(declared(new SymbolRef(definition.file(), definition.symbol())));
      } else if (found instanceof Found.Module module) {
        subjects.addAll(modules(module.files()));
      }
    }
    return List.copyOf(subjects);
  }

  private List<Subject> modules(List<String> paths) {
    return paths.stream()
        .map(index::id)
        .filter(id -> id >= 0)
        .<Subject>map(Subject.Module::new)
        .toList();
  }

  private Subject declared(SymbolRef symbol) {
    return new Subject.Declared(view.entity(symbol));
  }

  private Subject variable(Local local) {
    return new Subject.Variable(file, local, Summaries.of(draft(), local));
  }

  private static boolean holds(Span span, Position position) {
    return span.range().contains(position) && !span.range().end().equals(position);
  }

  private Draft draft() {
    draft = draft == null ? Draft.of(view, file, view.text(file).whole()) : draft;
    return draft;
  }
}
