package repomap.languages.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.syntax.Node;

/** Translates written types, each to a value of that type. */
final class Types {
  private static final Pattern ANNOTATION = Pattern.compile("@[\\w.$]++(\\([^()]*+\\))? ?");

  private final Extractor file;

  /** Every string is this one expression, so that a concatenation can tell. */
  final Expr string = library("String").instance();

  /** What the methods that every object has return. */
  final Map<String, Expr> ofObjectMethod =
      Map.of(
          "toString",
          string,
          "getClass",
          library("Class").instance(),
          "equals",
          primitive("boolean"),
          "hashCode",
          primitive("int"));

  /** The type parameters of the class whose header is being read. */
  private Map<String, Definition> headerParameters = Map.of();

  Types(Extractor file) {
    this.file = file;
  }

  static Expr library(String name) {
    return name.equals("Object") ? Expr.anyType() : Expr.libraryType(name);
  }

  /** What a name means in the repository, or else the library's class of that name. */
  static Expr orLibrary(Expr named, String name) {
    return Expr.first(named, library(name));
  }

  Expr orLibrary(Expr named, Node name) {
    return orLibrary(named, file.facts.text(lastName(name)));
  }

  static Expr primitive(String keyword) {
    return library("$" + keyword).instance();
  }

  static Expr arrayOf(Expr item) {
    return library(Symbol.ARRAY_TYPE).instance(item);
  }

  /** One more level of array for each pair of brackets. */
  static Expr arrayOf(Expr item, Node dimensions) {
    Expr type = item;
    for (Node token = dimensions.first(); token.exists(); token = token.next()) {
      type = token.is("[") ? arrayOf(type) : type;
    }
    return type;
  }

  /** With the brackets that follow a declaration's name, as in {@code int a[]}. */
  static Expr withDimensions(Expr type, Node declaration) {
    return arrayOf(type, declaration.field("dimensions"));
  }

  static boolean isInferred(Node type) {
    return !type.exists() || type.textIs("var") || type.textIs("val");
  }

  /** The type on one line, without its annotations. */
  static String text(Node type) {
    String text = type.exists() ? Comments.code(type) : "";
    return text.indexOf('@') < 0 ? text : ANNOTATION.matcher(text).replaceAll("");
  }

  Expr of(Node node, Scope scope) {
    return switch (node.kind()) {
      case "type_identifier", "identifier", "scoped_type_identifier", "scoped_identifier" ->
          isInferred(node) ? Expr.UNKNOWN : orLibrary(use(node, scope), node).instance();
      case "generic_type" ->
          orLibrary(use(node.child(0), scope), node.child(0))
              .instance(arguments(node.child("type_arguments"), scope));
      case "array_type" -> {
        file.statements.children(node.field("dimensions"), scope);
        yield withDimensions(of(node.field("element"), scope), node);
      }
      case "integral_type", "floating_point_type", "boolean_type" ->
          primitive(file.facts.text(node));
      case "annotated_type", "wildcard", "catch_type", "type_bound" ->
          union(node.children(), scope);
      case "annotation", "marker_annotation" -> {
        file.values.of(node, scope);
        yield Expr.UNKNOWN;
      }
      default -> Expr.UNKNOWN;
    };
  }

  Expr union(List<Node> types, Scope scope) {
    List<Expr> values = new ArrayList<>(types.size());
    for (Node type : types) {
      values.add(of(type, scope));
    }
    return Expr.union(values);
  }

  /** Bare wildcards at the end are left out, so that they get their parameters' bounds. */
  List<Expr> arguments(Node list, Scope scope) {
    List<Expr> arguments = new ArrayList<>();
    int given = 0;
    for (Node argument : list.children()) {
      arguments.add(of(argument, scope));
      given = argument.textIs("?") ? given : arguments.size();
    }
    return arguments.subList(0, given);
  }

  /** Records the names of {@code a.b.C}, and gives what the last one means. */
  Expr use(Node name, Scope scope) {
    Node last = lastName(name);
    if (last.equals(name)) {
      Definition parameter = headerParameters.get(file.facts.text(name));
      return parameter == null ? dotted(name, scope) : parameter.reference();
    }
    Node outer = name.child(0);
    Expr container = outer.is("generic_type") ? of(outer, scope) : use(outer, scope);
    for (Node part : name.children()) {
      if (part.is("annotation") || part.is("marker_annotation")) {
        of(part, scope);
      }
    }
    return scope.member(container, last, Space.TYPE);
  }

  /** An identifier, which holds dots where {@link Repairs} made it of a qualified name. */
  private Expr dotted(Node name, Scope scope) {
    if (file.facts.text(name).indexOf('.') < 0) {
      return scope.use(name, Space.TYPE);
    }
    Expr named = null;
    int offset = name.start();
    for (String step : name.text().split("\\.", -1)) {
      named =
          named == null
              ? scope.use(step, offset, Space.TYPE)
              : scope.member(named, step, offset, Space.TYPE);
      offset += step.length() + 1;
    }
    return Objects.requireNonNull(named);
  }

  private static Node lastName(Node name) {
    Node last = name;
    if (name.is("scoped_type_identifier") || name.is("scoped_identifier")) {
      for (Node part = name.first(); part.exists(); part = part.next()) {
        last = part;
      }
    }
    return last;
  }

  /** Declares a method's type parameters, with their bounds. */
  void declareParameters(Definition method, Node list, Scope inside) {
    bound(list, declare(method, list), inside);
  }

  /** Declares a class's type parameters, and reads its header with them in sight. */
  void inHeader(Definition type, Node list, Scope around, Runnable header) {
    Map<String, Definition> outer = headerParameters;
    headerParameters = declare(type, list);
    bound(list, headerParameters, around);
    header.run();
    headerParameters = outer;
  }

  private Map<String, Definition> declare(Definition owner, Node list) {
    Map<String, Definition> declared = new HashMap<>();
    for (Node parameter : list.children()) {
      Node name = parameter.child("type_identifier");
      declared.put(
          file.facts.text(name), owner.typeParameter(file.facts.text(name), name.or(parameter)));
    }
    return declared;
  }

  private void bound(Node list, Map<String, Definition> declared, Scope scope) {
    for (Node parameter : list.children()) {
      Objects.requireNonNull(declared.get(file.facts.text(parameter.child("type_identifier"))))
          .value(of(parameter.child("type_bound"), scope));
    }
  }
}
