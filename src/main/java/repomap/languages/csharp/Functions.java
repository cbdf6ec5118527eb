package repomap.languages.csharp;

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

/** Defines methods, constructors, operators, indexers, delegates and lambdas. */
final class Functions {
  private static final Pattern TEST_ATTRIBUTE =
      Pattern.compile(
          "(\\w*(Fact|Theory|TestMethod)|(Unity|Avalonia)?Test|TestCase(Source)?)(Attribute)?");

  /** One parameter, as it was read. */
  record Declared(Node name, String typeText, Expr type) {}

  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void define(Match match, Scope around) {
    Node node = match.node();
    Node name = match.get("name");
    Node written = match.get("type");
    String spelling =
        switch (match.label()) {
          case "definition.destructor" -> "~" + file.name(name);
          case "definition.operator" -> "operator" + name.text();
          case "definition.conversion" -> "operator " + Comments.code(written);
          case "definition.indexer" -> Values.INDEXER;
          default -> file.name(name);
        };
    Definition function =
        file.define(Kind.FUNCTION, spelling, name.start(), node, around)
            .with(Trait.GLOBAL, false)
            .with(Trait.CONSTRUCTOR, match.label().equals("definition.constructor"))
            .with(Trait.STATIC, Extractor.hasModifier(node, "static"))
            .with(Trait.ASYNC, Extractor.hasModifier(node, "async"))
            .with(Trait.EXTENDS, Extractor.hasModifier(node.field("parameters").child(0), "this"));
    Scope scope = around.enter(function);
    if (file.types.attributes(node, scope).stream().anyMatch(TEST_ATTRIBUTE.asMatchPredicate())) {
      file.tests.add(around.owner());
    }
    explicitInterface(function, node, scope);
    file.types.parameters(function, node, scope);
    Expr type = file.types.of(written, scope);
    function.type(Comments.code(written), type);
    Expr returned = function.has(Trait.ASYNC) ? Values.awaited(type) : type;
    file.returns(function, returned);
    parameters(function, node.field("parameters"), scope, Expr.UNKNOWN);
    file.walk(node.child("constructor_initializer"), scope);
    file.value(node.field("body"), scope, returned);
    file.declarations.accessors(node, type, scope);
  }

  /** {@code IList.Add} is printed so, and is no member that a use of the class can name. */
  void explicitInterface(Definition member, Node node, Scope scope) {
    Node named = node.child("explicit_interface_specifier").child(0);
    if (named.exists()) {
      file.types.of(named, scope);
      member.owner(Comments.code(named) + ".", Expr.NOTHING);
    }
  }

  void delegate(Match match, Scope around) {
    Node node = match.node();
    Definition delegate = file.define(Kind.TYPE, match.get("name"), node, around);
    Scope scope = around.enter(delegate);
    file.types.attributes(node, scope);
    file.types.parameters(delegate, node, scope);
    Definition function =
        scope.anonymous(Kind.FUNCTION, node).type("", file.types.of(match.get("type"), scope));
    parameters(function, node.field("parameters"), scope, Expr.UNKNOWN);
    delegate.value(function.reference());
  }

  /** Lists a field that is given a lambda as a method. Only {@code Func} spells out a result. */
  void holdIfLiteral(Definition field, Node value, Node written, Expr type) {
    if (!value.is("lambda_expression") && !value.is("anonymous_method_expression")) {
      return;
    }
    Node list = value.field("parameters");
    List<String> names =
        list.is("implicit_parameter")
            ? List.of(file.name(list))
            : Walker.all(list, "parameter").stream().map(p -> file.name(p.field("name"))).toList();
    List<Node> arguments = written.child("type_argument_list").children();
    boolean returns = Types.identifier(written).textIs("Func") && !arguments.isEmpty();
    field
        .holdsFunction(
            names, returns ? Comments.code(arguments.get(arguments.size() - 1)) : "", type)
        .with(Trait.ASYNC, Extractor.hasModifier(value, "async"));
  }

  Expr lambda(Node node, Scope around, Expr expected) {
    Definition lambda = file.closure(node, around, expected);
    Scope scope = around.enter(lambda);
    Node parameters = node.field("parameters");
    if (parameters.is("implicit_parameter")) {
      lambda.parameter("", Parameter.Form.REQUIRED, "", "", Expr.UNKNOWN);
      file.bind(parameters, expected.parameter(0), parameters, scope);
    }
    parameters(lambda, parameters, scope, expected);
    Expr result =
        file.value(node.field("body").or(node.child("block")), scope, file.returned(scope));
    return lambda
        .value(Extractor.hasModifier(node, "async") ? Walker.library("Task", result) : result)
        .reference();
  }

  /** Declares parameters; one without a type has that of the function type {@code expected}. */
  List<Declared> parameters(Definition function, Node list, Scope scope, Expr expected) {
    List<Declared> declared = new ArrayList<>();
    for (Node child = list.first(); child.exists(); child = child.next()) {
      // The parts of a "params" parameter stand directly in the list.
      Node parameter = child.is("params") ? list : child;
      if (!child.is("parameter") && !child.is("params")) {
        continue;
      }
      Node name = parameter.field("name");
      Node written = parameter.field("type");
      Node initial = Walker.after(parameter.child("="));
      file.types.attributes(parameter, scope);
      Expr type =
          written.exists() ? file.types.of(written, scope) : expected.parameter(declared.size());
      file.value(initial, scope, type);
      String text = Comments.code(written);
      if (child.is("params")) {
        function.parameter(
            "..." + file.name(name),
            Parameter.Form.REST,
            text,
            "",
            Expr.union(List.of(Values.element(type), type)));
      } else {
        function.parameter(
            file.name(name),
            initial.exists() ? Parameter.Form.OPTIONAL : Parameter.Form.REQUIRED,
            text,
            Comments.code(initial),
            written.exists() ? type : Expr.UNKNOWN);
      }
      file.bind(name, type, name, scope);
      declared.add(new Declared(name, text, type));
    }
    return declared;
  }
}
