package repomap.languages.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/** Walks statements and expressions: records their uses, and says what each expression is worth. */
final class Values {
  private static final Set<String> CASTS =
      Set.of("static_cast", "dynamic_cast", "reinterpret_cast", "const_cast");

  private final CExtractor file;

  /** The names that were last declared as pointers or arrays, whose operators are built in. */
  private final Set<String> indirect = new HashSet<>();

  Values(CExtractor file) {
    this.file = file;
  }

  void declared(Node name, boolean isIndirect) {
    if (file.cpp && isIndirect) {
      indirect.add(file.facts.text(name));
    } else if (file.cpp) {
      indirect.remove(file.facts.text(name));
    }
  }

  Expr of(Node node, Scope scope) {
    return switch (node.kind()) {
      case "", "null", "nullptr", "statement_identifier", "field_identifier" -> Expr.UNKNOWN;
      case "identifier" -> scope.use(node, Space.VALUE);
      case "qualified_identifier", "template_function" ->
          file.types.named(node, scope, Space.VALUE);
      case "this" -> file.functions.self();
      case "number_literal" -> number(node);
      case "string_literal", "raw_string_literal", "concatenated_string" ->
          file.types.fundamental("text");
      case "char_literal" -> file.types.fundamental("char");
      case "true", "false" -> truth(node, scope);
      case "field_expression" -> member(node, scope, Space.VALUE);
      case "call_expression" -> call(node, scope);
      case "new_expression", "compound_literal_expression" -> construction(node, scope);
      case "lambda_expression" -> file.functions.lambda(node, scope);
      case "pointer_expression" -> pointer(node, scope);
      case "subscript_expression" -> subscript(node, scope);
      case "binary_expression" -> binary(node, scope);
      case "parenthesized_expression", "comma_expression", "update_expression" ->
          file.children(node, scope);
      case "expression_statement" -> file.children(node, scope);
      case "assignment_expression", "cast_expression" -> {
        Expr target = file.visit(node.field("left").or(node.field("type")), scope);
        initializer(node.field("right").or(node.field("value")), target, scope);
        yield target;
      }
      case "conditional_expression" -> {
        Expr condition = file.visit(node.field("condition"), scope);
        Node consequence = node.field("consequence");
        Expr first = consequence.exists() ? file.visit(consequence, scope) : condition;
        yield Expr.first(first, file.visit(node.field("alternative"), scope));
      }
      case "sizeof_expression" -> {
        Node operand = node.field("value").or(node.field("type"));
        Node inner = operand.is("parenthesized_expression") ? operand.child(0) : operand;
        typeOrValue(isName(inner) ? inner : operand, scope);
        yield file.types.fundamental("size_t");
      }
      case "offsetof_expression" -> {
        scope.member(file.visit(node.field("type"), scope), node.field("member"), Space.VALUE);
        yield Expr.UNKNOWN;
      }
      case "struct_specifier", "union_specifier", "enum_specifier", "class_specifier" -> {
        file.classes.declareNested(node, scope);
        yield Expr.UNKNOWN;
      }
      case "type_descriptor", "type_identifier", "template_type", "dependent_type", "decltype" ->
          file.types.valueOf(node, scope);
      default -> statement(node, scope);
    };
  }

  private Expr statement(Node node, Scope scope) {
    switch (node.kind()) {
      case "compound_statement" -> {
        Integer head = scope.isLocal() ? null : file.mask.heads.get(node.start());
        if (head == null) {
          return file.children(node, scope.block(node));
        }
        new MacroBodies(file, head, node, scope).define();
      }
      case "for_statement", "if_statement", "while_statement", "switch_statement" ->
          file.children(node, scope.block(node));
      case "catch_clause", "requires_expression" -> file.children(node, scope.block(node));
      case "for_range_loop" -> rangeLoop(node, scope.block(node));
      case "return_statement" -> file.functions.returns(file.children(node, scope));
      case "parameter_declaration" ->
          file.functions.declareParameter(node, Declarator.of(node.field("declarator")), scope);
      case "friend_declaration" -> file.declarations.friend(node, scope);
      case "template_parameter_list", "requires_clause" -> {}
      default -> file.children(node, scope);
    }
    return Expr.UNKNOWN;
  }

  private void rangeLoop(Node node, Scope scope) {
    file.visit(node.field("initializer"), scope);
    Node right = node.field("right");
    Expr range = file.visit(right, scope);
    Declarator declarator = Declarator.of(node.field("declarator"));
    if (Declarations.isDeduced(node)) {
      Expr begin = range.invoke("begin");
      Expr element =
          isIndirect(right) ? range : Expr.first(begin.invoke("operator*"), begin, range);
      file.constness.declared(
          declarator.name(), Constness.isWritten(node) || file.constness.of(right, scope));
      file.declarations.local(declarator, element, scope);
    } else {
      file.functions.declareParameter(node, declarator, scope);
    }
    file.visit(node.field("body"), scope);
  }

  private Expr number(Node node) {
    if (!file.cpp) {
      return Expr.UNKNOWN;
    }
    String text = file.facts.text(node);
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    if (text.indexOf('.') >= 0) {
      return file.types.fundamental(last == 'f' || last == 'F' ? "float" : "double");
    }
    boolean isLong = text.indexOf('l') >= 0 || text.indexOf('L') >= 0;
    return isLong
        ? Expr.UNKNOWN
        : file.types.fundamental(last == 'u' || last == 'U' ? "unsigned" : "int");
  }

  /** The grammar also takes TRUE and FALSE for literals, though they are macros. */
  private Expr truth(Node node, Scope scope) {
    return node.textIs("TRUE") || node.textIs("FALSE")
        ? scope.use(node, Space.VALUE)
        : file.types.fundamental("bool");
  }

  private Expr member(Node node, Scope scope, Space space) {
    Node argument = node.field("argument");
    Expr receiver = file.visit(argument, scope);
    if (node.has("->")) {
      receiver = overloaded(argument, receiver, "operator->");
    }
    return file.types.member(receiver, node.field("field"), scope, space);
  }

  /** What an operator of a pointer gives: the class's own, or else the built-in one. */
  private Expr overloaded(Node operand, Expr value, String operator, Expr... arguments) {
    return !file.cpp || isIndirect(operand) || value.isUnknown()
        ? value
        : Expr.first(value.invoke(operator, arguments), value);
  }

  boolean isIndirect(Node operand) {
    Node name = operand.is("field_expression") ? operand.field("field") : operand;
    return operand.is("this")
        || (!name.first().exists() && indirect.contains(file.facts.text(name)));
  }

  private Expr pointer(Node node, Scope scope) {
    Node argument = node.field("argument");
    Expr value = file.visit(argument, scope);
    return node.first().is("*") ? overloaded(argument, value, "operator*") : value;
  }

  private Expr subscript(Node node, Scope scope) {
    Node argument = node.field("argument");
    Expr value = file.visit(argument, scope);
    Node indices = node.field("indices");
    Expr index =
        indices.exists() ? file.children(indices, scope) : file.visit(node.field("index"), scope);
    return overloaded(argument, value, "operator[]", index);
  }

  private Expr binary(Node node, Scope scope) {
    Node leftNode = node.field("left");
    Node operator = node.field("operator");
    // The grammar reads the cast in (T)&x, (T)*x or (T)-1 as an operand.
    Node inner = leftNode.is("parenthesized_expression") ? leftNode.child(0) : leftNode;
    Expr left =
        inner.id() != leftNode.id() && isName(inner)
            ? file.types.named(inner, scope, Space.ANY)
            : file.visit(leftNode, scope);
    Node right = node.field("right");
    if (operator.is("&&") || operator.is("||")) {
      file.facts.conditional(right);
    }
    Expr argument = file.visit(right, scope);
    return switch (operator.kind()) {
      case "+", "-" -> overloaded(leftNode, left, "operator" + operator.kind(), argument);
      case "*", "/", "<<" ->
          file.cpp ? left.invoke("operator" + operator.kind(), argument) : Expr.UNKNOWN;
      case "==", "!=", "<", ">", "<=", ">=", "&&", "||" -> file.types.fundamental("bool");
      default -> Expr.UNKNOWN;
    };
  }

  private Expr call(Node node, Scope scope) {
    Node function = node.field("function");
    Node list = node.field("arguments");
    Node cast = function.is("parenthesized_expression") ? function.child(0) : function;
    if (function.is("template_function") && CASTS.contains(file.facts.text(function.first()))) {
      file.children(list, scope);
      return file.children(function.field("arguments"), scope);
    }
    Expr callee;
    if (function.is("field_expression")) {
      callee = member(function, scope, file.cpp ? Space.CALLEE : Space.VALUE);
    } else if (isName(cast) && cast.id() != function.id()) {
      // (T)(x) is a cast, and (f)(x) a call that no macro may take.
      Expr named = file.types.named(cast, scope, Space.ANY);
      return named.call(arguments(function, list, scope));
    } else if (isName(function) || function.is("template_function")) {
      callee = file.types.named(function, scope, file.cpp ? Space.ANY : Space.CALLEE);
    } else if (function.is("primitive_type")) {
      file.children(list, scope);
      return file.types.valueOf(function, scope);
    } else {
      callee = file.visit(function, scope);
    }
    callee = file.constness.ofReceiver(function, scope) ? scope.ofConstant(callee) : callee;
    return scope.call(callee, arguments(function, list, scope));
  }

  private List<Expr> arguments(Node function, Node list, Scope scope) {
    String callee = function.is("identifier") ? file.facts.text(function) : "";
    boolean mayTakeTypes = !file.cpp || Spelling.isCapitals(callee) || callee.equals("va_arg");
    List<Node> nodes = list.children();
    List<Expr> arguments = new ArrayList<>(nodes.size());
    for (Node argument : nodes) {
      if (argument.is("parameter_pack_expansion")) {
        file.children(argument, scope);
        arguments.add(Expr.spread());
      } else if (arguments.size() == nodes.size() - 1
          && MemberMacros.endsWithMember(callee, nodes.size())) {
        arguments.add(fieldPath(argument, MemberMacros.holder(callee, arguments), scope));
      } else if (!argument.is("identifier")) {
        arguments.add(file.visit(argument, scope));
      } else {
        Space type = file.mask.typeArguments.get(argument.start());
        Space space = type != null ? type : mayTakeTypes ? Space.ANY : Space.VALUE;
        Expr named = scope.use(argument, space);
        arguments.add(type == null ? named : named.instance());
      }
    }
    return arguments;
  }

  private Expr fieldPath(Node path, Expr holder, Scope scope) {
    if (path.is("field_expression")) {
      Expr outer = fieldPath(path.field("argument"), holder, scope);
      return scope.member(outer, path.field("field"), Space.VALUE);
    }
    return path.is("identifier")
        ? scope.member(holder, path, Space.VALUE)
        : file.visit(path, scope);
  }

  private static boolean isName(Node node) {
    return node.is("identifier") || node.is("qualified_identifier");
  }

  private void typeOrValue(Node node, Scope scope) {
    if (isName(node)) {
      file.types.named(node, scope, Space.ANY);
    } else {
      file.visit(node, scope);
    }
  }

  private Expr construction(Node node, Scope scope) {
    file.children(node.field("placement"), scope);
    file.children(node.field("declarator"), scope);
    Node written = node.field("type");
    Expr type = file.types.valueOf(written, scope);
    if (!written.is("type_descriptor")) {
      scope.call(type, List.of(Expr.spread()));
    }
    initializer(node.field("arguments").or(node.field("value")), type, scope);
    return type;
  }

  /** Walks what initialises a value of a type, whose members any designators name. */
  Expr initializer(Node node, Expr type, Scope scope) {
    if (node.is("argument_list")) {
      return file.children(node, scope);
    }
    if (!node.is("initializer_list")) {
      return file.visit(node, scope);
    }
    Expr last = Expr.UNKNOWN;
    for (Node item = node.first(); item.exists(); item = item.next()) {
      if (item.is("initializer_pair")) {
        initializer(item.field("value"), designated(item, type, scope), scope);
      } else if (item.isNamed()) {
        last = initializer(item, type, scope);
      }
    }
    return last;
  }

  private Expr designated(Node pair, Expr type, Scope scope) {
    Expr target = type;
    for (Node designator : pair.fields("designator")) {
      Node field = designator.is("field_designator") ? designator.child(0) : designator;
      if (field.is("field_identifier")) {
        target = scope.member(target, field, Space.VALUE);
      } else {
        file.children(designator, scope);
      }
    }
    return target;
  }
}
