package repomap.languages.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Type declarations with their fields, and the receivers that methods are listed under. */
final class NamedTypes {
  /** A type that can have methods, or its stand-in where another file declares it. */
  record Receiver(Definition definition, List<Definition> typeParameters) {}

  private final Extractor file;
  private final Map<Node, Receiver> declaredAhead = new HashMap<>();
  private final Map<String, Receiver> receivers = new HashMap<>();

  NamedTypes(Extractor file) {
    this.file = file;
  }

  /** A method may stand above its type, which must still be defined first. */
  void declareAhead(Node root, Scope scope) {
    for (Node declaration : root.children()) {
      for (Node spec :
          declaration.is("type_declaration") ? declaration.children() : List.<Node>of()) {
        Match match = Extractor.QUERY.first(spec);
        if (match != null && spec.is("type_spec")) {
          Receiver type = declare(match, scope);
          declaredAhead.put(spec, type);
          receivers.putIfAbsent(type.definition.name(), type);
        }
      }
    }
  }

  private Receiver declare(Match match, Scope scope) {
    Kind kind =
        switch (match.label()) {
          case "definition.interface" -> Kind.INTERFACE;
          case "definition.type" -> Kind.TYPE;
          default -> Kind.CLASS;
        };
    Definition type = file.define(kind, match.get("name"), match.node(), scope);
    return new Receiver(type, file.types.declareParameters(type, match.node()));
  }

  void define(Match match, Scope scope) {
    Receiver declared = declaredAhead.get(match.node());
    declared = declared == null ? declare(match, scope) : declared;
    Definition type = declared.definition;
    Scope inside = scope.enter(type);
    file.types.bound(declared.typeParameters, match.node(), inside);
    Node written = match.get("type");
    if (type.kind() == Kind.TYPE) {
      type.type(Comments.code(written), file.types.of(written, inside));
    } else if (written.is("struct_type") || written.is("interface_type")) {
      file.statements.children(written, inside);
    } else {
      Expr underlying = file.types.of(written, inside);
      type.base(Comments.code(written), underlying);
      if (written.is("function_type")) {
        type.member(Kind.FIELD, Go.FUNCTION, written.start(), written)
            .with(Trait.HIDDEN)
            .value(underlying);
      }
    }
  }

  /** A struct or interface that has no name. */
  Expr anonymous(Node node, Scope scope) {
    if (!node.child(0).child(0).exists()) {
      return Expr.UNKNOWN;
    }
    Definition type = scope.anonymous(Kind.CLASS, node);
    file.statements.children(node, scope.enter(type));
    return type.reference().instance();
  }

  void fields(Match match, Scope scope) {
    Node written = match.get("type");
    Expr type = null;
    for (Node name : match.node().fields("name")) {
      Definition field = file.define(Kind.FIELD, name, match.node(), scope);
      type = type == null ? file.types.of(written, scope.enter(field)) : type;
      field.type(Comments.code(written), type);
    }
  }

  /** An embedded type is a base, and in a struct also a field that is named after it. */
  void embed(Match match, Scope scope) {
    Node written = match.get("type");
    Expr type = file.types.of(written, scope);
    Definition owner = scope.owner();
    if (owner != null && owner.kind().isClass()) {
      owner.base((match.node().has("*") ? "*" : "") + Comments.code(written), type);
      if (match.node().is("field_declaration")) {
        scope.define(Kind.FIELD, Types.nameOf(written), written).with(Trait.HIDDEN).value(type);
      }
    }
  }

  /** The type that a method with this written receiver is listed under. */
  Receiver receiver(Node written, Node method, Scope scope) {
    Node name = Types.nameOf(written);
    String text = file.facts.text(name);
    Receiver receiver = receivers.get(text);
    if (receiver == null) {
      Definition extension =
          scope
              .define(Kind.EXTENSION, name, method)
              .owner("", scope.name(text, name.start(), Space.TYPE));
      List<Definition> parameters = new ArrayList<>();
      for (Node argument : Types.argumentsOf(written)) {
        parameters.add(extension.typeParameter(argument.text(), argument));
      }
      receiver = new Receiver(extension, parameters);
      receivers.put(text, receiver);
    }
    return receiver;
  }
}
