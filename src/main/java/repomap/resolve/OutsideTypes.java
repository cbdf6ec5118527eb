package repomap.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Semantics.Feature;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.TestSummary;
import repomap.model.Typing;
import repomap.model.Uses;

/**
 * Stands an empty library class in for each written type that the repository does not define. It
 * has no members of its own, but it tells overloads apart and the project may extend it.
 */
final class OutsideTypes {
  private static final Position NOWHERE = new Position(1, 1);
  private static final Expressions NO_EXPRESSIONS =
      new Expressions(new byte[1], new String[] {""}, new int[1], new int[1], new int[0]);

  private final Session session;
  private final Map<String, Ref> byName = new HashMap<>();

  OutsideTypes(Session session) {
    this.session = session;
  }

  /** A value of the type that an expression names, given that nothing is known of that type. */
  Value instance(OpenFile file, int expression) {
    String name = file.expressions.name(expression);
    if (name.isEmpty() || !file.semantics.has(Feature.OUTSIDE_TYPES)) {
      return Value.UNKNOWN;
    }
    for (Meaning meaning : session.evaluator.meanings(file, expression)) {
      if (!meaning.symbols().isEmpty()) {
        return Value.UNKNOWN;
      }
    }
    return new Value.Instance(
        byName.computeIfAbsent(name, unused -> declare(name, file)), Map.of());
  }

  private Ref declare(String name, OpenFile from) {
    Symbol symbol =
        new Symbol(
            name,
            Kind.CLASS,
            0,
            Symbol.FILE,
            NOWHERE,
            new Range(NOWHERE, NOWHERE),
            Signature.NONE,
            Typing.NONE,
            "");
    FileFacts facts =
        new FileFacts(
            "",
            List.of(symbol),
            List.of(),
            NO_EXPRESSIONS,
            new Uses(new String[0], new int[0]),
            null,
            TestSummary.NONE,
            List.of());
    return new OpenFile(OpenFile.NO_ID, new Unit("", from.unit.language(), facts), session.asked)
        .ref(0);
  }
}
