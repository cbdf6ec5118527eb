package repomap.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import repomap.model.RepoPaths;
import repomap.model.Space;
import repomap.model.Trait;

/** Tells apart things of one name in one scope by what is written after the name. */
final class Homonyms {
  private final Session session;

  Homonyms(Session session) {
    this.session = session;
  }

  /** What an {@link repomap.model.Op#ARITY} expression means. */
  List<Meaning> withArity(OpenFile file, int expression, Space wanted) {
    int arity = file.expressions.number(expression);
    List<Meaning> kept = new ArrayList<>(1);
    for (Meaning meaning :
        session.evaluator.meanings(file, file.expressions.operand(expression, 0), wanted)) {
      List<Ref> symbols = new ArrayList<>(meaning.symbols());
      symbols.removeIf(ref -> (arity > 0 || !ref.kind().isFunction()) && arity(ref) != arity);
      if (!symbols.isEmpty() || meaning.symbols().isEmpty()) {
        kept.add(new Meaning(symbols, meaning.bindings(), meaning.value()));
      }
    }
    return kept;
  }

  /** Puts first the part of a class that is in the file named after it: references go there. */
  List<Meaning> mainPartFirst(List<Meaning> found) {
    List<Ref> parts = found.get(0).symbols();
    for (Ref part : parts) {
      String file = RepoPaths.name(part.file.unit.path());
      if (part != parts.get(0)
          && part.kind().isClass()
          && file.equals(part.symbol.name() + "." + RepoPaths.extension(file))
          && session.bounds.together(parts.get(0).file, part.file)) {
        List<Ref> ordered = new ArrayList<>(parts);
        ordered.remove(part);
        ordered.add(0, part);
        return Meaning.of(ordered, found.get(0).bindings());
      }
    }
    return found;
  }

  /** What an {@link repomap.model.Op#OF_CONSTANT} expression means. */
  List<Meaning> ofConstant(OpenFile file, int expression, Space wanted) {
    List<Meaning> kept = new ArrayList<>(1);
    for (Meaning meaning :
        session.evaluator.meanings(file, file.expressions.operand(expression, 0), wanted)) {
      List<Ref> symbols = new ArrayList<>(Ref.having(meaning.symbols(), Trait.READ_ONLY, true));
      if (symbols.isEmpty()) {
        kept.add(meaning);
      } else {
        symbols.addAll(Ref.having(meaning.symbols(), Trait.STATIC, true));
        kept.add(new Meaning(symbols, meaning.bindings(), meaning.value()));
      }
    }
    return kept;
  }

  static int arity(Ref ref) {
    return ref.symbol.typing().typeParameters().size();
  }

  /** What an {@link repomap.model.Op#QUALIFIER} expression means. */
  List<Meaning> asQualifier(OpenFile file, int expression, Space wanted) {
    List<Meaning> found =
        session.evaluator.meanings(file, file.expressions.operand(expression, 0), wanted);
    if (found.size() == 1
        && !found.get(0).symbols().isEmpty()
        && session.evaluator.value(found) instanceof Value.Instance held
        && held.type().symbol.name().equals(found.get(0).symbols().get(0).symbol.name())) {
      List<Meaning> members =
          session.members.find(held, file.expressions.name(expression), Space.ANY);
      if (!members.isEmpty()
          && Ref.having(members.get(0).symbols(), Trait.STATIC, false).isEmpty()) {
        return Meaning.of(List.of(held.type()), Map.of());
      }
    }
    return found;
  }
}
