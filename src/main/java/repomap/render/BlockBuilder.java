package repomap.render;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import repomap.graph.Incoming;
import repomap.graph.Site;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Link;
import repomap.model.Outgoing;
import repomap.model.Symbol;
import repomap.model.SymbolIds;
import repomap.model.Target;
import repomap.model.TestSummary;
import repomap.model.Trait;

/** Makes a file's block from its facts and the references that leave and reach it. */
public final class BlockBuilder {
  private static final int MAX_CALLS = 5;
  private static final int MAX_SITES = 3;

  /** The symbols that share a row. */
  private record Group(String text, List<Integer> symbols) {}

  private final FileFacts facts;
  private final Incoming incoming;
  private final Map<Integer, List<Integer>> children;
  private final Map<Integer, Set<String>> callees = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private @Nullable SymbolIds ids;

  private BlockBuilder(FileFacts facts, Incoming incoming) {
    this.facts = facts;
    this.incoming = incoming;
    this.children = facts.listedChildren();
  }

  public static Block build(
      String path,
      boolean isTest,
      FileFacts facts,
      Outgoing outgoing,
      List<Link> links,
      Incoming incoming) {
    BlockBuilder builder = new BlockBuilder(facts, incoming);
    if (!isTest) {
      builder.gatherCallees(outgoing, links);
      builder.addRows(List.of(Symbol.FILE), 0);
    }
    return new Block(
        path,
        incoming.referrerCount(),
        outgoing.packages(),
        outgoing.importedFiles(),
        isTest || facts.symbols().stream().anyMatch(symbol -> symbol.has(Trait.TESTS))
            ? summary(facts.tests())
            : "",
        builder.rows);
  }

  private static String summary(TestSummary tests) {
    List<String> parts = new ArrayList<>();
    if (tests.classes() + tests.methods() > 0) {
      String classes = tests.classes() > 0 ? tests.classes() + "c" : "";
      String methods = tests.methods() > 0 ? tests.methods() + "m" : "";
      parts.add(classes + (classes.isEmpty() || methods.isEmpty() ? "" : "/") + methods);
    }
    if (tests.functions() > 0) {
      parts.add(tests.functions() + "f");
    }
    if (!tests.fixtures().isEmpty()) {
      parts.add(
          "fixtures:"
              + tests.fixtures().stream().map(Quoting::name).collect(Collectors.joining(",")));
    }
    return String.join(" ", parts);
  }

  private void gatherCallees(Outgoing outgoing, List<Link> links) {
    for (Link link : links) {
      if (link.role().isCall()
          && link.enclosing() != Symbol.FILE
          && showsCalls(symbol(link.enclosing()))) {
        Target target = outgoing.targets().get(link.target());
        boolean bare =
            target.owner().isEmpty() || target.owner().equals(facts.ownerName(link.enclosing()));
        String name = Quoting.name(target.name());
        callees
            .computeIfAbsent(link.enclosing(), key -> new LinkedHashSet<>())
            .add(bare ? name : Quoting.name(target.owner()) + "." + name);
      }
    }
  }

  private static boolean showsCalls(Symbol symbol) {
    return !symbol.kind().isClassLike() && symbol.kind() != Kind.FIELD;
  }

  private void addRows(List<Integer> parents, int depth) {
    List<Integer> members = new ArrayList<>();
    for (int parent : parents) {
      members.addAll(children.getOrDefault(parent, List.of()));
    }
    if (members.isEmpty()) {
      return;
    }
    for (Group group : groups(inRowOrder(members))) {
      rows.add(row(group, depth));
      addRows(group.symbols(), depth + 1);
    }
  }

  /** Source order, except that fields which methods assign stand before the first method. */
  private List<Integer> inRowOrder(List<Integer> members) {
    List<Integer> ordered = new ArrayList<>(members.size());
    List<Integer> assigned = new ArrayList<>();
    for (int member : members) {
      (symbol(member).has(Trait.ASSIGNED) ? assigned : ordered).add(member);
    }
    int at = 0;
    while (at < ordered.size()
        && !symbol(ordered.get(at)).kind().isFunction()
        && symbol(ordered.get(at)).kind() != Kind.PROPERTY) {
      at++;
    }
    ordered.addAll(at, assigned);
    return ordered;
  }

  private Collection<Group> groups(List<Integer> members) {
    Map<String, Group> groups = new LinkedHashMap<>();
    for (int member : members) {
      Symbol symbol = symbol(member);
      String text = SymbolText.text(symbol);
      // A getter and its setter differ in signature, but are one property.
      String key =
          SymbolText.prefix(symbol) + " " + (symbol.kind() == Kind.PROPERTY ? symbol.name() : text);
      groups
          .computeIfAbsent(key, unused -> new Group(text, new ArrayList<>(1)))
          .symbols()
          .add(member);
    }
    return groups.values();
  }

  private Row row(Group group, int depth) {
    Symbol first = symbol(group.symbols().get(0));
    List<Integer> lines = new ArrayList<>(1);
    Set<String> called = new LinkedHashSet<>();
    for (int index : group.symbols()) {
      int line = symbol(index).line();
      if (symbol(index).kind() != Kind.FIELD
          && (lines.isEmpty() || lines.get(lines.size() - 1) != line)) {
        lines.add(line);
      }
      called.addAll(callees.getOrDefault(index, Set.of()));
    }
    List<Site> sites = sites(first.name(), group.symbols());
    return new Row(
        depth,
        SymbolText.prefix(first),
        group.text(),
        group.symbols().get(0),
        lines,
        firstOf(List.copyOf(called), MAX_CALLS),
        called.size(),
        firstOf(sites, MAX_SITES),
        sites.size());
  }

  private List<Site> sites(String name, List<Integer> symbols) {
    if (!incoming.reaches(name)) {
      return List.of();
    }
    ids = ids == null ? new SymbolIds(facts.symbols()) : ids;
    Set<Integer> ordinals = new HashSet<>();
    for (int index : symbols) {
      ordinals.add(ids.ordinal(index));
    }
    return incoming.sites(name, ordinals);
  }

  private static <T> List<T> firstOf(List<T> items, int most) {
    return items.size() <= most ? items : List.copyOf(items.subList(0, most));
  }

  private Symbol symbol(int index) {
    return facts.symbols().get(index);
  }
}
