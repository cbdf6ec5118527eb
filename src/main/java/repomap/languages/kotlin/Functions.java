package repomap.languages.kotlin;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines functions, constructors and lambdas. */
final class Functions {
  static final String CONSTRUCTOR = "constructor";
  private static final Pattern TEST_ANNOTATION =
      Pattern.compile(
          "@([\\w.]+\\.)?((Parameterized|Repeated)?Test|TestFactory|TestTemplate|Theory)\\b");

  /** One parameter, as it was read. */
  record Declared(Node name, String typeText, Expr type) {}

  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void define(Match match, Scope around) {
    Node node = match.node();
    boolean constructor = match.label().equals("definition.constructor");
    Definition function =
        file.declare(Kind.FUNCTION, match.get("name"), node, around)
            .with(Trait.CONSTRUCTOR, constructor)
            .with(Trait.ASYNC, Extractor.hasModifier(node, "suspend"));
    if (around.isLocal()) {
      file.calls.declareCallable(function.name());
    } else if (isTest(function, node, around)) {
      file.tests.add(around.enclosingType());
    }
    body(function, node, around);
  }

  private boolean isTest(Definition function, Node node, Scope around) {
    return (function.name().startsWith("test") && file.classes.inherits(around, "TestCase"))
        || Walker.all(node.child("modifiers"), "annotation").stream()
            .anyMatch(annotation -> TEST_ANNOTATION.matcher(annotation.text()).lookingAt());
  }

  /** {@code fun(x: T) { }} as a value. */
  Expr anonymous(Node node, Scope around) {
    Definition function = around.anonymous(Kind.FUNCTION, node);
    body(function, node, around);
    return function.with(Trait.EXTENDS, false).reference();
  }

  private void body(Definition function, Node node, Scope around) {
    Scope header = around.enter(function);
    file.walk(node.child("modifiers"), header);
    file.types.parameters(function, node, header);
    Node written = node.has("constructor") ? node.field("type") : Types.declared(node);
    Expr type = file.types.of(written, header);
    Scope scope = file.types.extend(function, node, header);
    parameters(function, node.child("function_value_parameters"), scope);
    file.walk(node.child("constructor_delegation_call"), scope);
    Expr result = result(node.child("function_body").or(node.child("statements")), scope, type);
    if (written.exists()) {
      function.type(Comments.code(written), type);
    } else {
      function.value(result);
    }
  }

  /** Walks a body, and gives its value if it is one expression. */
  Expr result(Node body, Scope scope, Expr expected) {
    Expr last = file.children(body, scope.block(body), expected);
    return body.has("=") ? last : Expr.UNKNOWN;
  }

  /**
   * A parameter's modifiers and default are inside it in a class's list, and beside it elsewhere.
   */
  List<Declared> parameters(Definition function, Node list, Scope scope) {
    List<Declared> declared = new ArrayList<>();
    for (Node parameter : list.children()) {
      if (!parameter.is("parameter") && !parameter.is("class_parameter")) {
        continue;
      }
      Node name = parameter.child("simple_identifier");
      Node modifiers =
          parameter.previous().is("parameter_modifiers")
              ? parameter.previous()
              : parameter.child("modifiers");
      Node initial =
          Walker.after(
              Walker.after(parameter).is("=") ? Walker.after(parameter) : parameter.child("="));
      Node written = Types.declared(parameter);
      Expr type = file.types.of(written, scope);
      file.walk(modifiers, scope);
      file.value(initial, scope, type);
      boolean rest = modifiers.children().stream().anyMatch(modifier -> modifier.textIs("vararg"));
      Parameter.Form form =
          rest
              ? Parameter.Form.REST
              : initial.exists() ? Parameter.Form.OPTIONAL : Parameter.Form.REQUIRED;

      String text = Comments.code(written);
      function.parameter(
          (rest ? "..." : "") + file.name(name), form, text, Comments.code(initial), type);
      Expr held = rest ? Walker.library("Array", type) : type;
      file.properties.local(name, text, held, name, scope);
      declared.add(new Declared(name, text, held));
    }
    return declared;
  }

  static boolean isLiteral(Node value) {
    return value.is("lambda_literal") || value.is("anonymous_function");
  }

  /** Lists a property as the function literal that it is given. Its type may not be written. */
  void hold(Definition property, Node literal, Node type, Expr function) {
    List<String> names = new ArrayList<>();
    for (Node parameter : literal.child("lambda_parameters").children()) {
      names.add(parameter.is("variable_declaration") ? file.name(parameter.child(0)) : "_");
    }
    for (Node parameter : Walker.all(literal.child("function_value_parameters"), "parameter")) {
      names.add(file.name(parameter.child("simple_identifier")));
    }
    if (names.isEmpty() && type.child("function_type_parameters").child(0).exists()) {
      names.add("it");
    }
    property
        .holdsFunction(
            names,
            Comments.code(Types.following(type.child("->")).or(Types.declared(literal))),
            function)
        .with(Trait.ASYNC, type.previous().textIs("suspend"));
  }

  Expr lambda(Node node, Scope around, Expr expected) {
    Definition lambda = file.closure(node, around, expected);
    Scope inside = around.enter(lambda);
    Scope scope =
        expected.isUnknown() ? inside : file.receiving(expected.parameter(-1), node, inside);
    int index = 0;
    for (Node parameter : node.child("lambda_parameters").children()) {
      lambda.parameter("", Parameter.Form.REQUIRED, "", "", Expr.UNKNOWN);
      file.properties.declare(parameter, expected.parameter(index++), parameter, scope);
    }
    if (!node.has("->")) {
      scope.declare("it", node.start(), expected.parameter(0), node.start());
    }
    file.walk(node.child("ERROR"), scope);
    return lambda.value(file.children(node.child("statements"), scope, Expr.UNKNOWN)).reference();
  }
}
