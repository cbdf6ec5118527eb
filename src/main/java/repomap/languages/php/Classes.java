package repomap.languages.php;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.php.DocBlock.Tag;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines classes, interfaces, traits and enums, with their bases. */
final class Classes {
  private static final Set<String> BASE_TAGS = Set.of("extends", "implements", "use");

  private final Extractor file;

  Classes(Extractor file) {
    this.file = file;
  }

  /** Returns a value of the class. */
  Expr define(Kind kind, Match match, Place around) {
    Node node = match.node();
    Node name = match.get("name");
    Node body = match.get("body");
    DocBlock doc = file.docBefore(node);
    file.values.arguments(node.child("arguments"), around);
    Definition type =
        name.exists()
            ? file.define(kind, name, node, doc, around)
            : around.scope().anonymous(kind, node);
    Node extended = node.child("base_clause").child(0);
    Expr parent =
        extended.exists()
            ? file.names.meaning(extended.text(), Space.TYPE).instance()
            : Expr.UNKNOWN;
    Place place =
        file.types.withTemplates(
            type, doc, node, new Place(around.scope().enter(type), type, parent, null, Map.of()));
    file.children(node.field("attributes"), place);
    boolean inherits = bases(type, node, doc, place);
    if (kind == Kind.CLASS && name.exists()) {
      file.tests.type(type, extended.text());
    }
    file.members.open(type, !inherits);
    // Properties go first, so that the methods can add what they assign to them.
    for (boolean properties : new boolean[] {true, false}) {
      for (Node member : body.children()) {
        if (member.is("property_declaration") == properties) {
          file.visit(member, place);
        }
      }
    }
    new MagicMembers(file, node, place).define(doc);
    return type.reference().instance();
  }

  /** They are printed as written and searched traits first. Returns whether any can have fields. */
  private boolean bases(Definition type, Node node, DocBlock doc, Place place) {
    List<Tag> tags = new ArrayList<>(doc.tags());
    List<Node> traits = new ArrayList<>();
    for (Node member : node.field("body").children()) {
      if (member.is("use_declaration")) {
        member.children().stream().filter(Names::isName).forEach(traits::add);
        tags.addAll(file.docBefore(member).tags());
      }
    }
    Map<String, Expr> generic = new HashMap<>();
    for (Tag tag : tags) {
      if (BASE_TAGS.contains(tag.name().replace("template-", ""))) {
        generic.putIfAbsent(
            Names.last(tag.typeText().split("<", -1)[0]), file.types.valueOf(tag, place));
      }
    }
    List<Node> supertypes = new ArrayList<>(node.child("base_clause").children());
    supertypes.addAll(node.child("class_interface_clause").children());
    for (List<Node> names : List.of(traits, supertypes)) {
      for (Node base : names) {
        type.base(
            "",
            Expr.first(
                generic.getOrDefault(Names.last(base.text()), Expr.UNKNOWN),
                file.types.valueOf(base, place)));
      }
    }
    supertypes.addAll(traits);
    supertypes.forEach(base -> type.base(Comments.code(base), Expr.UNKNOWN));
    doc.all("mixin").forEach(tag -> type.base("", file.types.valueOf(tag, place)));
    if (type.kind() == Kind.ENUM) {
      type.base("", Expr.builtin("BackedEnum").instance());
    }
    return node.has("base_clause") || !traits.isEmpty() || type.kind() != Kind.CLASS;
  }

  /** Reads {@code A::f insteadof B} and {@code f as g}, which each give a method a name. */
  void adaptTraits(Node use, Place place) {
    for (Node clause : use.child("use_list").children()) {
      Node source = clause.child(0);
      Node method = source.is("name") ? source : source.child(1);
      List<Expr> traits = new ArrayList<>();
      if (source.is("name")) {
        use.children().stream()
            .filter(Names::isName)
            .forEach(name -> traits.add(file.names.meaning(name.text(), Space.TYPE)));
      } else {
        traits.add(file.types.valueOf(source.child(0), place));
      }
      Expr target = place.scope().member(Expr.union(traits), method, Space.METHOD);
      List<Node> parts = clause.children();
      Node alias = clause.is("use_as_clause") ? parts.get(parts.size() - 1) : method;
      if (alias.is("name")) {
        place.scope().define(Kind.ALIAS, alias, clause).value(target);
      }
    }
  }
}
