package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** The bodies of classes, interfaces and object types. */
final class Members {
  private final Extractor file;

  Members(Extractor file) {
    this.file = file;
  }

  void read(ClassBody body, Node list, Place place) {
    List<Node> members = list.children();
    if (file.untyped) {
      declareNames(body, members);
    }
    Map<String, Node> getters = new HashMap<>();
    List<Node> decorators = new ArrayList<>(0);
    for (Node member = list.first(); member.exists(); member = member.next()) {
      Match match = member.isNamed() ? file.query.first(member) : null;
      if (member.is("decorator")) {
        decorators.add(member);
      } else if (match != null) {
        Definition defined = member(body, match, place, getters);
        decorators.addAll(member.fields("decorator"));
        for (Node decorator : decorators) {
          file.walker.visit(decorator, place.inside(defined));
        }
        decorators.clear();
      } else if (member.isComment()) {
        file.walker.visit(member, place);
      } else if (member.isNamed()) {
        Place block = place.inside(place.scope().anonymous(Kind.FUNCTION, member));
        file.walker.children(member, member.is("ERROR") ? block : block.with(body.statics()));
      }
    }
  }

  /** A method that broken code has left outside its class still has parameters and a body. */
  void stray(Match match, Place place) {
    Definition method = place.scope().anonymous(Kind.FUNCTION, match.node());
    file.functions.fill(method, match.node(), place, Expr.UNKNOWN);
  }

  private void declareNames(ClassBody body, List<Node> members) {
    for (Node member : members) {
      if (!isStatic(member)) {
        body.declare(file.name(member.field("name").or(member.field("property"))));
      }
    }
  }

  private Definition member(ClassBody body, Match match, Place outer, Map<String, Node> getters) {
    Node node = match.node();
    Node key = match.get("name");
    Definition owner = body.definition();
    boolean isStatic = isStatic(node);
    boolean literal = owner.name().isEmpty() && !node.parent().is("class_body");
    Place place = literal ? outer : outer.with(isStatic ? body.statics() : body.instance());
    String name = file.name(key);
    Bindings.Definer definer =
        kind ->
            owner
                .member(Container.memberKind(kind), name, key.start(), node)
                .with(Trait.STATIC, isStatic);
    Definition member =
        switch (match.label()) {
          case "definition.field" -> field(body, definer, match, place);
          case "definition.method" -> method(owner, definer.define(Kind.METHOD), node, place);
          case "definition.property" ->
              property(definer.define(Kind.PROPERTY), match, place, getters);
          case "definition.call" -> {
            Definition call = hidden(owner, Kind.METHOD, JavaScript.CALL, node);
            file.functions.fill(call, node, place, Expr.UNKNOWN);
            yield call;
          }
          case "definition.index" ->
              index(hidden(owner, Kind.FIELD, Library.INDEX, node), node, place);
          default -> {
            Definition broken = place.scope().anonymous(Kind.FUNCTION, node);
            file.walker.visit(node, place.inside(broken));
            yield broken;
          }
        };
    if (key.is("computed_property_name")) {
      file.walker.children(key, place.inside(member));
    }
    return member;
  }

  private Definition field(ClassBody body, Bindings.Definer definer, Match match, Place place) {
    Definition field =
        file.bindings.hold(
            definer, match.get("value"), match.node(), place, place.receiver(), Expr.UNKNOWN);
    if (file.untyped && field.kind() == Kind.FIELD && !field.has(Trait.STATIC)) {
      body.declare(field);
    }
    if (!field.has(Trait.STATIC)) {
      Discriminants.declare(body.definition(), field.name(), match.node());
    }
    return field;
  }

  private Definition method(Definition owner, Definition method, Node node, Place place) {
    method.with(Trait.CONSTRUCTOR, method.name().equals("constructor"));
    Expr type = file.docs.about(node).type("type", file, place).value();
    file.functions.fill(file.document(method, node), node, place, type);
    if (method.name().equals("[Symbol.iterator]")
        || method.name().equals("[Symbol.asyncIterator]")) {
      hidden(owner, Kind.FIELD, Library.ELEMENT, node)
          .value(method.reference().call(List.of()).member(Library.ELEMENT));
    }
    return method;
  }

  /** A setter takes its getter's written type, so that the two share a row. */
  private Definition property(
      Definition property, Match match, Place place, Map<String, Node> getters) {
    Node node = match.node();
    file.functions.fill(file.document(property, node), node, place, Expr.UNKNOWN);
    if (match.get("accessor").is("get")) {
      getters.put(property.name(), node);
      file.docs.about(node).type("type", file, place.inside(property)).applyTo(property);
      return property;
    }
    Node getter = getters.get(property.name());
    if (getter != null) {
      String text = Comments.code(getter.field("return_type").child(0));
      property.type(text.isEmpty() ? file.docs.about(getter).resultText() : text, Expr.NOTHING);
      property.with(Trait.TYPED, false);
    }
    return property;
  }

  private Definition index(Definition index, Node node, Place outer) {
    Place place = outer.inside(index);
    Node mapped = node.child("mapped_type_clause");
    if (mapped.exists()) {
      place.scope().define(Kind.TYPE, mapped.field("name"), mapped);
      file.types.value(mapped.field("type"), place);
      file.types.value(mapped.field("alias"), place);
    }
    file.types.value(node.field("index_type"), place);
    return index.value(file.types.value(node.field("type"), place));
  }

  private static Definition hidden(Definition owner, Kind kind, String name, Node node) {
    return owner.member(kind, name, node.start(), node).with(Trait.HIDDEN);
  }

  private static boolean isStatic(Node member) {
    return member.has("static") || member.has("static get");
  }
}
