package repomap.languages.python;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Functions, methods, properties and lambdas: what they are, and what calling them gives. */
final class Functions {
  private static final Set<String> IMPLICIT_CLASS_METHODS =
      Set.of("__new__", "__init_subclass__", "__class_getitem__");

  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void define(Match match, Node whole, Decorators decorators, Place place) {
    Node node = match.node();
    ClassBody owner = place.body();
    Kind kind =
        owner == null ? Kind.FUNCTION : decorators.isProperty() ? Kind.PROPERTY : Kind.METHOD;
    Scope outer = place.frame().scope;
    Definition definition = outer.define(kind, match.get("name"), whole);
    definition.with(Trait.ASYNC, node.first().is("async"));
    definition.with(Trait.CONSTRUCTOR, owner != null && definition.name().equals("__init__"));
    definition.doc(Strings.docstring(match.get("body").child(0)));

    // The signature has a scope of its own, in which the parameters hide nothing.
    Place header = place.in(outer.enter(definition));
    boolean generic =
        file.classes.typeParameters(node.field("type_parameters"), definition, header);
    Parameters parameters = new Parameters(file, definition, node, header);
    Frame frame =
        parameters.declare(outer.enter(definition), receiver(definition, decorators, owner));
    Annotation returns = parameters.returnType();
    if (!generic) {
      parameters.typeVariables().forEach(definition::typeParameter);
    }
    file.bindings.publish(definition, place);
    file.statements.children(match.get("body"), Place.of(frame));

    if (owner != null && kind == Kind.PROPERTY) {
      returns = propertyType(owner, definition, decorators, returns);
    }
    if (returns == null) {
      definition.value(decorated(inferred(definition, frame), decorators));
    } else {
      boolean coroutine = definition.has(Trait.ASYNC) && frame.yielded.isEmpty();
      Expr result = coroutine ? coroutine(returns.value()) : returns.value();
      definition.type(returns.text(), decorated(result, decorators));
    }
    if (!outer.isLocal()) {
      file.tests.noteFunction(definition, decorators.fixture(), owner);
    }
  }

  /** {@code expected} is the function that its callee asks for, which types its parameters. */
  Expr lambda(Node node, Expr expected, Place place) {
    Definition definition = place.scope().anonymous(Kind.FUNCTION, node);
    lambdaBody(definition, node, expected, null, place);
    return definition.reference();
  }

  /** {@code name = lambda: ...} in a module or class. */
  void namedLambda(Node name, Node lambda, Node whole, Place place) {
    ClassBody owner = place.body();
    Definition definition =
        place.frame().scope.define(owner == null ? Kind.FUNCTION : Kind.METHOD, name, whole);
    definition.doc(Strings.ofVariable(whole.parent(), file.facts.lines()));
    file.bindings.publish(definition, place);
    lambdaBody(
        definition, lambda, Expr.UNKNOWN, owner == null ? null : owner.definition.self(), place);
  }

  private void lambdaBody(
      Definition definition, Node node, Expr expected, @Nullable Expr receiver, Place place) {
    Place inner = place.in(place.scope().enter(definition));
    int mark = place.flow().mark();
    List<Node> parameters = node.field("parameters").children();
    for (int i = 0; i < parameters.size(); i++) {
      Node parameter = parameters.get(i);
      Node name = Parameters.nameOf(parameter);
      if (receiver != null && i == 0 && parameter.is("identifier")) {
        file.bindings.bindInBlock(name, receiver, inner);
      } else if (name.exists()) {
        Node byDefault = parameter.field("value");
        Expr fallback = file.values.of(byDefault, place);
        Expr value = Expr.first(expected.parameter(i), fallback);
        definition.parameter(
            Parameters.printedName(file.facts.text(name), parameter),
            Parameters.formOf(parameter),
            "",
            byDefault.exists() ? Comments.code(byDefault) : "",
            Expr.UNKNOWN);
        file.bindings.bindInBlock(name, value, inner);
      }
    }
    definition.value(file.values.of(node.field("body"), inner));
    place.flow().rewind(mark);
  }

  /** What the first parameter receives, or null if it is an ordinary one. */
  private static @Nullable Expr receiver(
      Definition method, Decorators decorators, @Nullable ClassBody owner) {
    if (owner == null || (decorators.has("staticmethod") && !method.name().equals("__new__"))) {
      return null;
    }
    boolean ofClass =
        decorators.has("classmethod")
            || decorators.has("classproperty")
            || IMPLICIT_CLASS_METHODS.contains(method.name());
    return ofClass ? owner.definition.self().typeOf() : owner.definition.self();
  }

  private static @Nullable Annotation propertyType(
      ClassBody owner, Definition property, Decorators decorators, @Nullable Annotation written) {
    if (!decorators.has("setter") && !decorators.has("deleter")) {
      owner.propertyTypes.put(property.name(), written == null ? "" : written.text());
      return written;
    }
    String text = owner.propertyTypes.getOrDefault(property.name(), "");
    return text.isEmpty() ? null : new Annotation(text, Expr.NOTHING);
  }

  private static Expr inferred(Definition function, Frame frame) {
    Expr returned = Expr.union(frame.returned);
    if (frame.yielded.isEmpty()) {
      return function.has(Trait.ASYNC) ? coroutine(returned) : returned;
    }
    Expr yielded = Expr.union(frame.yielded);
    return function.has(Trait.ASYNC)
        ? Protocols.builtin("AsyncGenerator", yielded)
        : Protocols.builtin("Generator", yielded, Expr.UNKNOWN, returned);
  }

  private static Expr coroutine(Expr result) {
    return Protocols.builtin("Coroutine", Expr.UNKNOWN, Expr.UNKNOWN, result);
  }

  private static Expr decorated(Expr result, Decorators decorators) {
    boolean async = decorators.has("asynccontextmanager");
    return async || decorators.has("contextmanager")
        ? Protocols.builtin("ContextManager", Protocols.element(result, async))
        : result;
  }
}
