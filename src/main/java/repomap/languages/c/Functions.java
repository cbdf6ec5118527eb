package repomap.languages.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter.Form;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Node;

/** Defines functions, methods, prototypes and lambdas, and walks their bodies. */
final class Functions {
  private record Forward(Node node, Declarator declarator, Scope scope) {}

  private final CExtractor file;

  /** Prototypes that get a symbol only if this file turns out not to define them. */
  private final List<Forward> forwards = new ArrayList<>();

  private final Set<String> defined = new HashSet<>();
  private Expr self = Expr.UNKNOWN;

  /** The function being walked, if its result is to be taken from what it returns. */
  private @Nullable Definition deducing;

  Functions(CExtractor file) {
    this.file = file;
  }

  /** The value of {@code this} in the code being walked. */
  Expr self() {
    return self;
  }

  void returns(Expr value) {
    if (deducing != null) {
      deducing.value(value);
    }
  }

  void definition(Node node, Scope scope) {
    Declarator declarator = Declarator.of(node.field("declarator"));
    if (!declarator.function().exists()) {
      // The head is beyond repair. What looks like a body holds locals, not symbols.
      file.visit(node.field("type"), scope);
      file.children(node.field("body"), scope.block(node));
      return;
    }
    boolean listed = !node.has("delete_method_clause");
    Definition function = define(node, declarator, scope, listed);
    Scope inside = signature(function, node, declarator, scope);
    if (node.has("pure_virtual_clause")) {
      function.with(Trait.PROTOTYPE);
    } else if (function.kind() == Kind.FUNCTION && listed) {
      defined.add(key(declarator));
      file.tests.function(function.name());
    }
    Definition owner = scope.owner();
    boolean outOfLine = declarator.name().is("qualified_identifier");
    boolean member = owner != null && CExtractor.isInClass(scope);
    Expr outerSelf = self;
    self = outOfLine ? function.self() : member && owner != null ? owner.self() : Expr.UNKNOWN;
    Node body = node.field("body").or(node.child("try_statement"));
    boolean outerConstness = file.constness.ofSelf;
    file.constness.ofSelf = function.has(Trait.READ_ONLY);
    initializers(node.child("field_initializer_list"), inside);
    body(function, body, inside);
    file.constness.ofSelf = outerConstness;
    self = outerSelf;
  }

  /** Walks a body whose head was read elsewhere. */
  void body(Definition function, Node body, Expr receiver, Scope inside) {
    Expr outerSelf = self;
    self = receiver;
    body(function, body, inside);
    self = outerSelf;
  }

  private void body(Definition function, Node body, Scope inside) {
    Definition outer = deducing;
    deducing = function.has(Trait.TYPED) ? null : function;
    file.children(body, inside);
    deducing = outer;
  }

  void prototype(Node node, Declarator declarator, Scope scope) {
    boolean free = !scope.isLocal() && !CExtractor.isInClass(scope);
    if (free && (file.unit || Declarations.hasStorage(node, "static"))) {
      forwards.add(new Forward(node, declarator, scope));
    } else {
      boolean listed = !scope.isLocal() && !node.parent().is("friend_declaration");
      declare(node, declarator, scope, listed);
    }
  }

  void defineForwardDeclarations() {
    for (int i = 0; i < forwards.size(); i++) {
      Forward forward = forwards.get(i);
      Declarator declarator = forward.declarator();
      boolean hasDefaults =
          declarator.function().field("parameters").has("optional_parameter_declaration");
      boolean listed = hasDefaults || !defined.contains(key(declarator));
      declare(forward.node(), declarator, forward.scope(), listed);
    }
  }

  private String key(Declarator declarator) {
    int count = file.cpp ? parameters(declarator.function()).size() : 0;
    return spelling(declarator) + "/" + count;
  }

  private void declare(Node node, Declarator declarator, Scope scope, boolean listed) {
    signature(
        define(node, declarator, scope, listed).with(Trait.PROTOTYPE), node, declarator, scope);
  }

  private Definition define(Node node, Declarator declarator, Scope scope, boolean listed) {
    if (!listed) {
      return scope.anonymous(Kind.FUNCTION, node);
    }
    Node name = declarator.name();
    String spelling = spelling(declarator);
    Definition owner = scope.owner();
    boolean member = CExtractor.isInClass(scope) && !node.parent().is("friend_declaration");
    boolean outOfLine = name.is("qualified_identifier");
    Kind kind = member || outOfLine ? Kind.METHOD : Kind.FUNCTION;
    Definition function = file.types.define(kind, name, spelling, node, scope);
    boolean isStatic = Declarations.hasStorage(node, "static");
    boolean constructs =
        (member && owner != null && Classes.isNamed(owner, spelling))
            || (outOfLine && !node.field("type").exists() && isPlainName(name));
    function.with(Trait.CONSTRUCTOR, constructs).with(Trait.STATIC, member && isStatic);
    function.with(Trait.READ_ONLY, Constness.isWritten(declarator.function()));
    return file.publish(function, node, isStatic);
  }

  private static boolean isPlainName(Node name) {
    return Declarator.identifier(name).is("identifier");
  }

  private String spelling(Declarator declarator) {
    Node name = Declarator.identifier(declarator.name());
    if (name.is("operator_cast")) {
      String text = name.text();
      return TypeText.tidy(text.substring(0, Math.max(0, text.indexOf('('))));
    }
    return name.first().exists() ? TypeText.of(name) : file.facts.text(name);
  }

  /** Gives a function its parameters and result, and returns the scope of its body. */
  private Scope signature(Definition function, Node node, Declarator declarator, Scope scope) {
    Scope inside = scope.enter(function);
    file.types.templateParameters(function, node, inside);
    Node last = Declarator.lastName(declarator.name());
    file.types.arguments(last, inside);
    Node specifier = node.field("type").or(last.field("type"));
    // A struct that is defined in the result's place belongs to the scope around the function.
    // Nor does the result of an out-of-line method see its class, as it stands before the name.
    boolean outside =
        specifier.field("body").exists()
            || (declarator.name().is("qualified_identifier")
                && !node.parent().is("template_declaration"));
    Expr base = file.types.valueOf(specifier, outside ? scope : inside);
    Expr result = file.types.declared(specifier, base, declarator, inside);
    parameters(function, declarator.function(), node.field("body"), inside);
    if (!trailingResult(function, declarator.function(), inside) && !Declarations.isDeduced(node)) {
      function.type(TypeText.of(node, declarator, file.mask.text), result);
    }
    return inside;
  }

  private boolean trailingResult(Definition function, Node declarator, Scope inside) {
    Node type = declarator.child("trailing_return_type").child(0);
    if (type.exists()) {
      function.type(TypeText.of(type), file.types.valueOf(type, inside));
    }
    return type.exists();
  }

  private static List<Node> parameters(Node declarator) {
    List<Node> parameters = declarator.field("parameters").children();
    return parameters.size() == 1 && parameters.get(0).textIs("void") ? List.of() : parameters;
  }

  private void parameters(Definition function, Node declarator, Node body, Scope inside) {
    for (Node parameter : parameters(declarator)) {
      boolean bare = parameter.is("identifier") || isOnlyName(parameter);
      if (parameter.is("variadic_parameter")) {
        function.parameter("...", Form.REST, "", "", Expr.UNKNOWN);
      } else if (bare && !file.cpp && body.exists()) {
        oldStyleParameter(function, parameter, body, inside);
      } else if (parameter.is("identifier")) {
        Expr type = inside.use(parameter, Space.TYPE).instance();
        function.parameter(parameter.text(), Form.REQUIRED, parameter.text(), "", type);
      } else if (!parameter.is("ERROR")) {
        parameter(function, parameter, inside);
      }
    }
    if (declarator.field("parameters").has("...")) {
      function.parameter("...", Form.REST, "", "", Expr.UNKNOWN);
    }
  }

  private static boolean isOnlyName(Node parameter) {
    return parameter.first().is("type_identifier") && !parameter.first().next().exists();
  }

  /** Its declaration, if it has one, now opens the body, where the walk will declare it. */
  private void oldStyleParameter(Definition function, Node name, Node body, Scope inside) {
    String spelling = file.facts.text(name);
    String typeText = "";
    for (Node line = body.child(0);
        line.is("declaration") && typeText.isEmpty();
        line = line.next()) {
      for (Node written : line.fields("declarator")) {
        Declarator declarator = Declarator.of(written).asType();
        if (file.facts.text(declarator.name()).equals(spelling)) {
          typeText = TypeText.of(line, declarator, file.mask.text);
        }
      }
    }
    function.parameter(spelling, Form.REQUIRED, typeText, "", Expr.UNKNOWN);
    inside.declare(name, Expr.UNKNOWN, name.start());
  }

  private void parameter(Definition function, Node parameter, Scope inside) {
    Declarator declarator = Declarator.of(parameter.field("declarator")).asType();
    Expr type = declareParameter(parameter, declarator, inside);
    Node byDefault = parameter.field("default_value");
    file.visit(byDefault, inside);
    Node specifier = parameter.field("type");
    // A parameter without a name goes by that of its type.
    Node name = declarator.name().or(Declarator.identifier(specifier.field("name").or(specifier)));
    String printed = name.first().exists() ? TypeText.of(name) : file.facts.text(name);
    boolean rest = parameter.is("variadic_parameter_declaration");
    function.parameter(
        rest ? "..." + printed : printed,
        rest ? Form.REST : byDefault.exists() ? Form.OPTIONAL : Form.REQUIRED,
        TypeText.of(parameter, declarator, file.mask.text),
        byDefault.exists() ? TypeText.of(byDefault) : "",
        type);
  }

  /** Makes a local of a parameter, and returns a value of its type. */
  Expr declareParameter(Node parameter, Declarator declarator, Scope scope) {
    Node specifier = parameter.field("type");
    Expr base = file.types.valueOf(specifier, scope);
    Expr type = file.types.declared(specifier, base, declarator, scope);
    file.declarations.local(declarator, type, scope);
    file.constness.declared(declarator.name(), Constness.isWritten(parameter));
    return type;
  }

  /** Each name in a constructor's initialiser list is a field or a base. */
  private void initializers(Node list, Scope inside) {
    for (Node initializer : list.children()) {
      Node name = initializer.child(0);
      Expr type = Expr.UNKNOWN;
      if (name.is("field_identifier") && !Character.isUpperCase(file.mask.text[name.start()])) {
        type = fieldOrBase(name, inside);
      } else {
        type = name.is("field_identifier") ? inside.member(self, name, Space.FIELD) : type;
        inside.call(file.types.named(name, inside, Space.TYPE), List.of(Expr.spread()));
      }
      file.values.initializer(initializer.child(1), type, inside);
    }
  }

  private Expr fieldOrBase(Node name, Scope inside) {
    String text = file.facts.text(name);
    return inside.refer(
        name,
        Expr.first(self.member(text, Space.FIELD), inside.name(text, name.start(), Space.TYPE)));
  }

  Expr lambda(Node node, Scope scope) {
    Definition lambda = scope.anonymous(Kind.FUNCTION, node);
    Scope inside = scope.enter(lambda);
    for (Node capture : node.field("captures").children()) {
      if (capture.is("lambda_capture_initializer")) {
        inside.declare(
            capture.field("left"), file.visit(capture.field("right"), scope), node.start());
      } else {
        file.visit(capture, scope);
      }
    }
    Node declarator = node.field("declarator");
    parameters(lambda, declarator, node.field("body"), inside);
    trailingResult(lambda, declarator, inside);
    body(lambda, node.field("body"), inside);
    return lambda.reference();
  }
}
