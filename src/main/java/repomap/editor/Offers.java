package repomap.editor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import repomap.editor.Completions.Item;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Local;
import repomap.model.Op;
import repomap.model.Position;
import repomap.resolve.Explorer;
import repomap.resolve.Found;

/** Gathers what can stand at the mark in drafts of one line. The first offer of a name is kept. */
final class Offers {
  private static final Pattern NAME =
      Pattern.compile("[#@]{0,2}[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$]*[?!]?");

  private static final Pattern SIGILS = Pattern.compile("[#@]");

  private final HalfLine half;
  private final Map<String, Item> items = new HashMap<>();

  private String prefix;

  Offers(HalfLine half) {
    this.half = half;
    this.prefix = half.prefix();
  }

  /** What has been typed of the name, with any sigil that the language takes for a part of it. */
  String prefix() {
    return prefix;
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  /** False if this draft did not take the mark for a name of the kind that the line suggests. */
  boolean addMarked(Draft draft, Position at) {
    Expressions table = draft.facts().expressions();
    boolean marked = false;
    for (int expression = 0; expression < table.size(); expression++) {
      String typed = HalfLine.beforeMark(table.name(expression));
      Op op = table.op(expression);
      if (typed == null) {
        continue;
      }
      if (SIGILS.matcher(typed).lookingAt() && half.before().endsWith(typed)) {
        prefix = typed;
      }
      if (op == Op.NAME && !half.isMember()) {
        addPlain(draft, table.number(expression), at);
        marked = true;
      } else if (op == Op.MEMBER) {
        addMembers(draft, table.operand(expression, 0), typed);
        marked = true;
      } else if (op == Op.EXTENDED) {
        add(draft, draft.explorer().extensions(expression, this::isWanted), 0);
      }
    }
    return marked;
  }

  /** The names that need no receiver inside a symbol. */
  void addPlain(Draft draft, int scope, Position at) {
    for (Local local : draft.localsAt(at).values()) {
      if (isWanted(local.name())) {
        items.put(local.name(), new Item(local.name(), Kind.VARIABLE, Summaries.of(draft, local)));
      }
    }
    Explorer explorer = draft.explorer();
    add(draft, explorer.visible(scope, this::isWanted), 0);
    add(draft, explorer.ownMembers(scope, this::isWanted), 0);
  }

  /**
   * Some extractors spell a name out from the root: they put its qualifier before it, and bind no
   * symbol for an import.
   */
  private void addMembers(Draft draft, int receiver, String typed) {
    int end = typed.endsWith(prefix) ? typed.length() - prefix.length() : 0;
    String qualifier = typed.substring(0, end);
    Explorer explorer = draft.explorer();
    add(
        draft,
        explorer.members(
            receiver, name -> name.startsWith(qualifier) && isWanted(name.substring(end))),
        end);
    Expressions table = draft.facts().expressions();
    int outermost = table.op(receiver) == Op.MEMBER ? table.operand(receiver, 0) : receiver;
    if (!half.isMember() && table.op(outermost) == Op.ROOT) {
      add(draft, explorer.imported(this::isWanted), 0);
    }
  }

  private boolean isWanted(String name) {
    return name.regionMatches(true, 0, prefix, 0, prefix.length())
        && HalfLine.beforeMark(name) == null
        && NAME.matcher(name).matches();
  }

  private void add(Draft draft, Map<String, Found> names, int qualifierLength) {
    names.forEach(
        (name, found) ->
            items.computeIfAbsent(
                name.substring(qualifierLength), label -> item(draft, label, found)));
  }

  private static Item item(Draft draft, String name, Found found) {
    if (found instanceof Found.Definition definition) {
      FileFacts facts = draft.unit(definition.file()).facts();
      Kind kind = facts.symbols().get(definition.symbol()).kind();
      return new Item(name, kind, Summaries.of(facts, definition.symbol()));
    }
    if (found instanceof Found.Namespace) {
      return new Item(name, Kind.NAMESPACE, "namespace " + name);
    }
    return new Item(
        name, Kind.ALIAS, (found instanceof Found.Module ? "module " : "import ") + name);
  }

  List<Item> sorted() {
    return items.values().stream()
        .sorted(
            Comparator.comparing((Item item) -> !item.label().startsWith(prefix))
                .thenComparing(Item::label, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Item::label))
        .toList();
  }
}
