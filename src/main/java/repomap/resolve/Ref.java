package repomap.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.Trait;

/** A symbol within one {@link Session}, which has one {@code Ref} for it. */
final class Ref {
  final OpenFile file;
  final int index;
  final Symbol symbol;

  /** True while this alias or wildcard is being followed, so that a cycle ends. */
  boolean following;

  Ref(OpenFile file, int index, Symbol symbol) {
    this.file = file;
    this.index = index;
    this.symbol = symbol;
  }

  Kind kind() {
    return symbol.kind();
  }

  boolean has(Trait trait) {
    return symbol.has(trait);
  }

  List<Parameter> parameters() {
    return symbol.signature().parameters();
  }

  @Nullable Ref parent() {
    return symbol.parent() == Symbol.FILE ? null : file.ref(symbol.parent());
  }

  /** The same symbol as a use of another form sees it. */
  Ref seenAs(Kind kind, List<Parameter> parameters) {
    Signature signature = new Signature("", parameters, symbol.signature().typeText(), List.of());
    return new Ref(
        file,
        index,
        new Symbol(
            symbol.name(),
            kind,
            symbol.traits(),
            symbol.parent(),
            symbol.position(),
            symbol.range(),
            signature,
            symbol.typing(),
            ""));
  }

  /** Whether it is a library class of which only the name is known. */
  boolean isBare() {
    return index == Unit.NO_SCOPE;
  }

  /** Those that have the trait, or those that lack it. */
  static List<Ref> having(List<Ref> refs, Trait trait, boolean present) {
    if (refs.isEmpty()) {
      return refs;
    }
    List<Ref> kept = new ArrayList<>(refs.size());
    for (Ref ref : refs) {
      if (ref.has(trait) == present) {
        kept.add(ref);
      }
    }
    return kept;
  }

  @Override
  public String toString() {
    return file.unit.path() + ":" + symbol.line() + ":" + symbol.name();
  }
}
