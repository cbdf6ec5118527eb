package repomap.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics;
import repomap.model.Expressions;
import repomap.model.IntSet;
import repomap.model.Kind;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.Typing;

/** A file as one {@link Session} sees it. Every question put to it is noted. */
final class OpenFile {
  /** The id of a prelude. */
  static final int NO_ID = -1;

  final int id;
  final Unit unit;
  final Expressions expressions;
  final Semantics semantics;
  final Map<Integer, Value> values = new HashMap<>();
  final Map<Integer, List<Meaning>> meanings = new HashMap<>();

  /** What the module exports, by space and name; empty while that is being worked out. */
  final Map<String, List<Meaning>> exports = new HashMap<>();

  private final IntSet asked;
  private final Map<String, Ref> bareClasses = new HashMap<>();
  private final Map<Integer, Ref> refs = new HashMap<>();

  OpenFile(int id, Unit unit, IntSet asked) {
    this.id = id;
    this.unit = unit;
    this.asked = asked;
    this.expressions = unit.facts().expressions();
    this.semantics = unit.language().semantics();
  }

  boolean isPrelude() {
    return id == NO_ID;
  }

  Ref ref(int index) {
    Ref ref = refs.get(index);
    if (ref == null) {
      ref = new Ref(this, index, unit.symbol(index));
      refs.put(index, ref);
      note(ref.symbol.name());
    }
    return ref;
  }

  /** A library class of which only the name is known. */
  Ref bareClass(String name) {
    Ref ref = bareClasses.get(name);
    if (ref == null) {
      Position nowhere = new Position(1, 1);
      Symbol symbol =
          new Symbol(
              name,
              Kind.INTERFACE,
              0,
              Symbol.FILE,
              nowhere,
              new Range(nowhere, nowhere),
              Signature.NONE,
              Typing.NONE,
              "");
      ref = new Ref(this, Unit.NO_SCOPE, symbol);
      bareClasses.put(name, ref);
    }
    return ref;
  }

  /** The symbols of this name in a scope of this file. */
  List<Ref> members(int scope, String name) {
    note(name);
    return scope == Unit.NO_SCOPE ? List.of() : refs(unit.members(scope, name));
  }

  /** The symbols of this name in any scope. */
  List<Ref> named(String name) {
    note(name);
    return refs(unit.ids().named(name));
  }

  @Nullable List<String> wildcardNames() {
    note(Symbol.WILDCARD);
    return unit.facts().wildcardNames();
  }

  private List<Ref> refs(List<Integer> indexes) {
    if (indexes.isEmpty()) {
      return List.of();
    }
    List<Ref> found = new ArrayList<>(indexes.size());
    for (int index : indexes) {
      found.add(ref(index));
    }
    return found;
  }

  private void note(String name) {
    if (!isPrelude()) {
      asked.add(Keys.name(unit.path(), name));
    }
  }
}
