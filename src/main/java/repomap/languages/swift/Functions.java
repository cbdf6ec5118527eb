package repomap.languages.swift;

import java.util.ArrayList;
import java.util.List;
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

/** Defines functions, initializers, subscripts and closures. */
final class Functions {
  private static final List<String> SHORTHANDS = List.of("$0", "$1", "$2");

  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void define(Match match, Scope around) {
    Node node = match.node();
    boolean constructor = match.label().equals("definition.constructor");
    boolean macro = match.label().equals("definition.macro");
    Definition function =
        file.declare(macro ? Kind.MACRO : Kind.FUNCTION, match.get("name"), node, around)
            .with(Trait.CONSTRUCTOR, constructor)
            .with(Trait.FUNCTION_LIKE, macro)
            .with(Trait.ASYNC, node.has("async"));
    Scope scope = around.enter(function);
    file.walk(node.child("modifiers"), scope);
    file.types.parameters(function, node, scope);
    Node written = Types.following(node.child("->"));
    Expr type = file.types.of(written, scope);
    file.typed(function, Comments.code(written), constructor ? file.self(around) : type);
    List<Node> parameters = Walker.all(node, "parameter");
    parameters.forEach(parameter -> parameter(function, parameter, scope));
    boolean xcTest =
        function.kind() == Kind.METHOD
            && function.name().startsWith("test")
            && parameters.isEmpty()
            && !written.exists()
            && !function.has(Trait.STATIC)
            && !function.has(Trait.FILE_PRIVATE)
            && file.imports("XCTest");
    if (xcTest || Extractor.hasModifier(node, "@Test")) {
      file.tests.add(around.enclosingType());
    }
    file.children(node.child("function_body"), scope.block(node), type);
    file.declarations.accessors(node, type, scope);
  }

  /** A parameter is listed by its label, which is what a caller writes, or else by its name. */
  private void parameter(Definition function, Node parameter, Scope scope) {
    List<Node> names = Walker.all(parameter, "simple_identifier");
    if (names.isEmpty()) {
      return;
    }
    Node name = names.get(names.size() - 1);
    boolean unlabelled =
        names.get(0).textIs("_") || (names.size() == 1 && function.name().equals(Values.SUBSCRIPT));
    String label = file.name(unlabelled ? name : names.get(0));
    Node written = Types.following(parameter.child(":"));
    Expr type = file.types.of(written, scope);
    boolean optional = Walker.after(parameter).is("=");
    String initial = "";
    if (optional) {
      Node value = Walker.after(Walker.after(parameter));
      file.value(value, scope, type);
      initial = Comments.code(value);
    }
    boolean rest = parameter.has("...");
    function.parameter(
        rest ? "..." + label : label,
        rest ? Parameter.Form.REST : optional ? Parameter.Form.OPTIONAL : Parameter.Form.REQUIRED,
        Comments.code(written),
        initial,
        unlabelled ? type : type.named(label));
    file.bind(
        name,
        rest ? Walker.library("Array", type) : type,
        parameter.parent().child("function_body").first().or(parameter),
        scope);
  }

  /** Lists a property as the closure that it is given. Its type may not be written. */
  void hold(Definition property, Node literal, Node type, Expr function) {
    Node signature = literal.child("lambda_function_type");
    List<String> names = new ArrayList<>();
    for (Node parameter : signature.child("lambda_function_type_parameters").children()) {
      List<Node> words = Walker.all(parameter, "simple_identifier");
      names.add(words.isEmpty() ? "_" : file.name(words.get(words.size() - 1)));
    }
    int count = type.is("function_type") ? type.child("tuple_type").children().size() : 0;
    while (names.size() < count) {
      names.add("$" + names.size());
    }
    property
        .holdsFunction(
            names,
            Comments.code(Types.following(signature.child("->").or(type.child("->")))),
            function)
        .with(Trait.ASYNC, signature.has("async") || type.has("async"));
  }

  Expr closure(Node node, Scope around, Expr expected) {
    Definition closure = file.closure(node, around, expected);
    Scope scope = around.enter(closure);
    for (Node capture : node.child("capture_list").children()) {
      if (capture.has("=")) {
        file.bind(capture.field("name"), file.value(capture.field("value"), scope), capture, scope);
      }
    }
    Node signature = node.child("lambda_function_type");
    int index = 0;
    for (Node parameter : signature.child("lambda_function_type_parameters").children()) {
      closure.parameter("", Parameter.Form.REQUIRED, "", "", Expr.UNKNOWN);
      Expr given = expected.parameter(index++);
      List<Node> names = Walker.all(parameter, "simple_identifier");
      Expr type =
          parameter.has(":") ? file.types.of(Types.following(parameter.child(":")), scope) : given;
      names.forEach(name -> file.bind(name, type, parameter, scope));
    }
    for (int i = 0; !signature.exists() && i < SHORTHANDS.size(); i++) {
      scope.declare(SHORTHANDS.get(i), node.start(), expected.parameter(i), node.start());
    }
    Expr declared = file.types.of(Types.following(signature.child("->")), scope);
    Node body = node.child("statements");
    Expr last = file.value(body, scope, Expr.first(declared, file.returned(scope)));
    return closure
        .value(
            Expr.first(
                declared,
                body.child(1).exists() && !body.has("control_transfer_statement")
                    ? Expr.UNKNOWN
                    : last))
        .reference();
  }
}
