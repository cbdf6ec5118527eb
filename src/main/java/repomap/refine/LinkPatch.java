package repomap.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Link;
import repomap.model.Position;
import repomap.model.RepoPaths;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.Target;
import repomap.refine.Verdicts.Declaration;
import repomap.refine.Verdicts.Include;
import repomap.refine.Verdicts.Reference;
import repomap.refine.Verdicts.Site;
import repomap.resolve.Keys;
import repomap.resolve.Project;
import repomap.resolve.Resolution;
import repomap.resolve.ResolutionBuilder;
import repomap.resolve.Unit;
import repomap.source.PathOrder;

/**
 * Puts the compiler's links in place of the resolver's, name by name. Where the compiler has not
 * spoken, as in skipped code, macro bodies and what depends on a template's parameters, the
 * resolver's link stays.
 */
final class LinkPatch {
  /** A listed symbol. */
  private record Row(int file, int symbol) {}

  private final Project project;
  private final int id;
  private final FileFacts facts;
  private final Resolution resolved;
  private final Enclosures listed;
  private final Map<Position, Integer> uses = new HashMap<>();
  private final Map<Site, Optional<Row>> rows = new HashMap<>();
  private final ResolutionBuilder result = new ResolutionBuilder();

  private LinkPatch(Project project, int id, Resolution resolved) {
    this.project = project;
    this.id = id;
    this.facts = project.unit(id).facts();
    this.resolved = resolved;
    this.listed = new Enclosures(facts.symbols(), Symbol::isListed);
    for (int use = 0; use < facts.uses().size(); use++) {
      uses.put(new Position(facts.uses().line(use), facts.uses().column(use)), use);
    }
  }

  static Resolution apply(Project project, int id, Resolution resolved, Verdicts verdicts) {
    LinkPatch patch = new LinkPatch(project, id, resolved);
    patch.linkUses(verdicts);
    patch.linkDefinitions(verdicts);
    return patch.finishWithImports(verdicts);
  }

  private void linkUses(Verdicts verdicts) {
    Map<Position, List<Link>> guesses = new HashMap<>();
    Map<Position, List<Reference>> references = new TreeMap<>();
    for (Link link : resolved.links()) {
      if (link.role() != Role.DEFINES) {
        Position position = new Position(link.line(), link.column());
        guesses.computeIfAbsent(position, unused -> new ArrayList<>(1)).add(link);
        references.putIfAbsent(position, new ArrayList<>(1));
      }
    }
    for (Reference reference : verdicts.references()) {
      references.computeIfAbsent(reference.position(), unused -> new ArrayList<>(1)).add(reference);
    }
    Set<Position> declared = new HashSet<>();
    verdicts.declarations().stream()
        .filter(Declaration::isFromMacro)
        .forEach(made -> declared.add(made.site().position()));
    references.forEach(
        (position, said) -> {
          if (!said.isEmpty() || !declared.contains(position)) {
            linkName(said, guesses.getOrDefault(position, List.of()));
          }
        });
  }

  /** Units that are configured differently may give one name several targets. */
  private void linkName(List<Reference> said, List<Link> guesses) {
    boolean isMacro = said.stream().anyMatch(reference -> reference.usage().isMacro());
    boolean isOpen = said.isEmpty();
    Set<Row> linked = new HashSet<>();
    for (Reference reference : said) {
      if (reference.usage().isMacro() != isMacro) {
        continue;
      }
      Optional<Row> row =
          reference.isTentative() && !guesses.isEmpty()
              ? Optional.empty()
              : reference.targets().stream().flatMap(site -> row(site).stream()).findFirst();
      row.filter(linked::add).ifPresent(target -> link(reference, target));
      // It is declared in a mapped file, though not by anything with a row: a forward declaration.
      isOpen |= reference.targets().stream().anyMatch(site -> project.id(site.path()) >= 0);
    }
    if (isOpen && linked.isEmpty()) {
      guesses.forEach(this::keep);
    }
  }

  private void link(Reference reference, Row target) {
    Position position = reference.position();
    Integer use = uses.get(position);
    Role role =
        use != null
            ? facts.uses().role(use)
            : reference.usage().isCall() ? Role.CALL : Role.REFERENCE;
    int enclosing = use != null ? facts.uses().enclosing(use) : listed.around(position);
    result.link(
        reference.name(),
        position.line(),
        position.column(),
        role,
        enclosing,
        project.unit(target.file()),
        target.symbol());
  }

  private void keep(Link link) {
    Target target = resolved.outgoing().targets().get(link.target());
    Unit unit = project.unit(project.id(target.path()));
    result.link(
        link.name(),
        link.line(),
        link.column(),
        link.role(),
        link.enclosing(),
        unit,
        unit.ids().index(target));
  }

  private void linkDefinitions(Verdicts verdicts) {
    Map<Integer, Row> prototypes = new TreeMap<>();
    for (Declaration declaration : verdicts.declarations()) {
      if (declaration.prototype() != null) {
        Optional<Row> prototype = row(declaration.prototype());
        row(declaration.site())
            .filter(own -> own.file() == id)
            .ifPresent(
                own ->
                    prototype
                        .filter(other -> !other.equals(own))
                        .ifPresent(other -> prototypes.putIfAbsent(own.symbol(), other)));
      }
    }
    for (Link link : resolved.links()) {
      if (link.role() == Role.DEFINES && !prototypes.containsKey(link.enclosing())) {
        keep(link);
      }
    }
    prototypes.forEach(
        (index, prototype) -> {
          Symbol symbol = facts.symbols().get(index);
          result.link(
              symbol.name(),
              symbol.line(),
              symbol.position().column(),
              Role.DEFINES,
              index,
              project.unit(prototype.file()),
              prototype.symbol());
        });
  }

  private Resolution finishWithImports(Verdicts verdicts) {
    Map<Integer, List<String>> found = new HashMap<>();
    for (Include include : verdicts.includes()) {
      found.computeIfAbsent(include.line(), line -> new ArrayList<>(1)).add(include.path());
    }
    Set<String> files = new TreeSet<>(PathOrder.CODE_POINTS);
    Set<String> packages = new TreeSet<>(PathOrder.CODE_POINTS);
    for (Import imported : facts.imports()) {
      if (imported.implicit()) {
        continue;
      }
      ImportTarget guess =
          project.importTargets(id).getOrDefault(imported.key(), ImportTarget.MISSING);
      List<String> guessed =
          guess instanceof ImportTarget.Inside inside ? inside.files() : List.of();
      List<String> paths =
          found.getOrDefault(imported.range().start().line(), guessed).stream()
              .filter(path -> file(path) >= 0 || guessed.contains(path))
              .toList();
      files.addAll(paths);
      if (paths.isEmpty()) {
        packages.add(
            guess instanceof ImportTarget.Outside outside
                ? outside.name()
                : RepoPaths.top(imported.module()));
      }
    }
    files.remove(project.path(id));
    packages.remove("");
    return result.finish(List.copyOf(files), List.copyOf(packages), resolved.asked());
  }

  /** -1 for a file that is not mapped. The question is noted, so a new answer redoes this file. */
  private int file(String path) {
    resolved.asked().add(Keys.file(path));
    return project.id(path);
  }

  private Optional<Row> row(Site site) {
    return rows.computeIfAbsent(site, this::findRow);
  }

  /** The listed symbol of that name on that line, and of several the one in that column. */
  private Optional<Row> findRow(Site site) {
    int file = file(site.path());
    if (file < 0) {
      return Optional.empty();
    }
    resolved.asked().add(Keys.name(site.path(), site.name()));
    Unit unit = project.unit(file);
    List<Symbol> symbols = unit.facts().symbols();
    return unit.ids().named(site.name()).stream()
        .filter(
            index ->
                symbols.get(index).isListed()
                    && symbols.get(index).line() == site.position().line())
        .min(
            Comparator.comparingInt(
                index ->
                    Math.abs(symbols.get(index).position().column() - site.position().column())))
        .map(index -> new Row(file, index));
  }
}
