package repomap.editor;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Local;
import repomap.model.Op;
import repomap.model.Position;
import repomap.resolve.Explorer;
import repomap.resolve.Found;

/**
 * The names that can stand at a cursor: after a receiver its members, and else the locals, the
 * file's own and imported names, and the members of the class around it.
 *
 * @param prefix what has been typed of the name
 * @param items those that start with the prefix, then those that do but for case; each in
 *     alphabetical order
 */
public record Completions(String prefix, boolean afterReceiver, List<Item> items) {
  private static final Pattern NAME =
      Pattern.compile("[#@]{0,2}[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$]*[?!]?");

  /**
   * One name.
   *
   * @param kind {@link Kind#ALIAS} for a module or an outside import
   * @param detail one line that says what it is
   */
  public record Item(String label, Kind kind, String detail) {}

  public static Completions at(View view, Cursor cursor) {
    Text text = view.text(cursor.file());
    int line = cursor.position().line();
    Position start = new Position(line, 1);
    String before = text.between(start, cursor.position());
    HalfLine half = new HalfLine(before, text.line(line).substring(before.length()));
    String above = text.whole().substring(0, text.offset(start));
    String below = text.whole().substring(above.length() + text.line(line).length());
    Map<String, Item> items = new HashMap<>();
    String prefix = null;
    for (String finished : half.finishings()) {
      Draft draft = Draft.of(view, cursor.file(), above + finished + below);
      int mark = finished.lastIndexOf(HalfLine.MARK);
      String read =
          addMarked(draft, half, new Position(line, finished.codePointCount(0, mark) + 1), items);
      prefix = prefix == null ? read : prefix;
      // An open bracket can cost a draft the scopes around the line, so then all are asked.
      if (read != null && (half.isMember() ? !items.isEmpty() : !half.leavesOpen())) {
        break;
      }
    }
    if (prefix == null && !half.isMember()) {
      // No name can be used here, as where a class's next member is to be declared.
      Draft draft = Draft.of(view, cursor.file(), text.whole());
      addPlain(
          draft,
          draft.symbolAround(cursor.position()),
          cursor.position(),
          startingWith(half.prefix()),
          items);
    }
    prefix = prefix == null ? half.prefix() : prefix;
    return new Completions(prefix, half.isMember(), sorted(items.values(), prefix));
  }

  /**
   * Adds what can stand at the mark, and returns the prefix as the language reads it; null if this
   * draft did not take the mark for a name of the kind that the line suggests.
   */
  private static @Nullable String addMarked(
      Draft draft, HalfLine half, Position at, Map<String, Item> items) {
    Expressions table = draft.facts().expressions();
    String prefix = null;
    for (int expression = 0; expression < table.size(); expression++) {
      int mark = table.name(expression).indexOf(HalfLine.MARK);
      Op op = table.op(expression);
      if (mark < 0
          || !(op == Op.MEMBER || op == Op.EXTENDED || (op == Op.NAME && !half.isMember()))) {
        continue;
      }
      String typed = table.name(expression).substring(0, mark);
      prefix = half.before().endsWith(typed) ? typed : half.prefix();
      if (op == Op.EXTENDED) {
        add(draft, draft.explorer().extensions(expression, startingWith(prefix)), items);
      } else if (op == Op.MEMBER) {
        int receiver = table.operand(expression, 0);
        add(draft, draft.explorer().members(receiver, startingWith(prefix)), items);
        // Some extractors spell a plain name out from the root, and bind no symbol for an import.
        if (!half.isMember() && startsAtRoot(table, receiver)) {
          add(draft, draft.explorer().imported(startingWith(prefix)), items);
        }
      } else {
        addPlain(draft, table.number(expression), at, startingWith(prefix), items);
      }
    }
    return prefix;
  }

  private static boolean startsAtRoot(Expressions table, int expression) {
    return table.op(expression) == Op.ROOT
        || (table.op(expression) == Op.MEMBER && table.op(table.operand(expression, 0)) == Op.ROOT);
  }

  private static Predicate<String> startingWith(String prefix) {
    return name ->
        name.regionMatches(true, 0, prefix, 0, prefix.length())
            && !name.contains(HalfLine.MARK)
            && NAME.matcher(name).matches();
  }

  private static void addPlain(
      Draft draft, int scope, Position at, Predicate<String> wanted, Map<String, Item> items) {
    for (Local local : draft.localsAt(at).values()) {
      if (wanted.test(local.name())) {
        items.put(local.name(), new Item(local.name(), Kind.VARIABLE, Summaries.of(draft, local)));
      }
    }
    Explorer explorer = draft.explorer();
    add(draft, explorer.visible(scope, wanted), items);
    add(draft, explorer.ownMembers(scope, wanted), items);
  }

  private static void add(Draft draft, Map<String, Found> names, Map<String, Item> items) {
    names.forEach((name, found) -> items.putIfAbsent(name, item(draft, name, found)));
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

  private static List<Item> sorted(Collection<Item> items, String prefix) {
    return items.stream()
        .sorted(
            Comparator.comparing((Item item) -> !item.label().startsWith(prefix))
                .thenComparing(Item::label, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Item::label))
        .toList();
  }
}
