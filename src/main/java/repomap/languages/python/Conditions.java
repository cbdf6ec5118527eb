package repomap.languages.python;

import java.util.List;
import repomap.languages.Expr;
import repomap.syntax.Node;

/** Walks conditions, and works out what their instance tests say of each branch. */
final class Conditions {
  /** A condition's value, and what is known where it is true and where it is false. */
  record Outcome(Expr value, Narrowings whenTrue, Narrowings whenFalse) {
    static Outcome plain(Expr value) {
      return new Outcome(value, Narrowings.NONE, Narrowings.NONE);
    }

    Outcome negated() {
      return new Outcome(Expr.UNKNOWN, whenFalse, whenTrue);
    }
  }

  private final Extractor file;

  Conditions(Extractor file) {
    this.file = file;
  }

  Outcome test(Node node, Place place) {
    return switch (node.kind()) {
      case "parenthesized_expression" -> test(node.child(0), place);
      case "not_operator" -> test(node.field("argument"), place).negated();
      case "boolean_operator" -> logical(node, place);
      case "call" -> call(node, place);
      case "comparison_operator" -> comparison(node, place);
      default -> Outcome.plain(file.values.of(node, place));
    };
  }

  /** The value of {@code a if condition else b}. */
  Expr choice(Node node, Place place) {
    Outcome test = test(node.child(1), place);
    Expr first = given(test.whenTrue(), node.child(0), place).value();
    return Expr.union(List.of(first, given(test.whenFalse(), node.child(2), place).value()));
  }

  private Outcome given(Narrowings known, Node node, Place place) {
    file.facts.conditional(node);
    int mark = place.flow().mark();
    known.apply(place.flow());
    Outcome outcome = test(node, place);
    place.flow().widen(mark);
    return outcome;
  }

  private Outcome logical(Node node, Place place) {
    Outcome left = test(node.field("left"), place);
    if (node.field("operator").is("and")) {
      Outcome right = given(left.whenTrue(), node.field("right"), place);
      return new Outcome(
          right.value(),
          left.whenTrue().and(right.whenTrue()),
          left.whenFalse().or(right.whenFalse()));
    }
    Outcome right = given(left.whenFalse(), node.field("right"), place);
    return new Outcome(
        Expr.union(List.of(left.value(), right.value())),
        left.whenTrue().or(right.whenTrue()),
        left.whenFalse().and(right.whenFalse()));
  }

  private Outcome call(Node node, Place place) {
    Node function = node.first();
    boolean ofClass = function.textIs("issubclass");
    Node arguments = node.field("arguments");
    if (!(ofClass || function.textIs("isinstance")) || arguments.children().size() != 2) {
      return Outcome.plain(file.values.of(node, place));
    }
    Expr subject = file.values.of(arguments.child(0), place);
    Expr classes = file.values.of(arguments.child(1), place);
    Expr callee = place.use(file.facts.text(function), function.start());
    Expr result = place.scope().call(callee, List.of(subject, classes));
    Expr instance = instanceOf(arguments.child(1), classes, subject);
    Narrowings passed =
        Narrowings.of(Flow.keyOf(arguments.child(0)), ofClass ? instance.typeOf() : instance);
    return new Outcome(result, passed, Narrowings.NONE);
  }

  /** A test for a container keeps what the subject is known to contain. */
  private Expr instanceOf(Node written, Expr classes, Expr subject) {
    return switch (file.lastName(written.is("tuple") ? written.child(0) : written)) {
      case "list", "tuple", "set", "frozenset", "Sequence", "Iterable", "Iterator", "Collection" ->
          Protocols.anyOf(classes).instance(Protocols.element(subject, false));
      case "dict", "Mapping", "MutableMapping" ->
          Protocols.anyOf(classes)
              .instance(
                  Protocols.element(subject, false), subject.invoke("__getitem__", Expr.UNKNOWN));
      default -> Protocols.instanceOfAny(classes);
    };
  }

  /** Understands {@code type(x) is C}, with {@code ==} and the negations. */
  private Outcome comparison(Node node, Place place) {
    Node left = node.first();
    if (!left.is("call") || !left.first().textIs("type") || node.child(2).exists()) {
      return Outcome.plain(file.values.of(node, place));
    }
    file.values.of(left, place);
    Expr instance = file.values.of(node.child(1), place).instance();
    Narrowings same = Narrowings.of(Flow.keyOf(left.field("arguments").child(0)), instance);
    return switch (node.field("operators").kind()) {
      case "is", "==" -> new Outcome(Expr.UNKNOWN, same, Narrowings.NONE);
      case "is not", "!=" -> new Outcome(Expr.UNKNOWN, Narrowings.NONE, same);
      default -> Outcome.plain(Expr.UNKNOWN);
    };
  }
}
