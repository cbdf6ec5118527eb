package repomap.languages.java;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Classes, interfaces, enums and records, with the members that the language gives them. */
final class Classes {
  private final Extractor file;

  Classes(Extractor file) {
    this.file = file;
  }

  void define(Match match, Kind kind, Scope around) {
    Node node = match.node();
    Definition type = around.define(kind, match.get("name"), node);
    type.with(Trait.GLOBAL, !around.isLocal() && around.enclosingType() == null);
    Scope inside = file.enter(type, node, around);
    header(type, node, around);
    file.variables.components(match.get("components"), match.get("body"), inside);
    if (kind == Kind.ENUM) {
      Expr constant = type.reference().instance();
      type.base("", Types.library("Enum").instance(constant));
      Accessors.implied(type, "values", node).value(Types.arrayOf(constant));
      Accessors.implied(type, "valueOf", node)
          .parameter("name", Parameter.Form.REQUIRED, "String", "", file.types.string)
          .value(constant);
    }
    Definition function = body(match.get("body"), inside);
    if (kind == Kind.INTERFACE && function != null) {
      type.member(Kind.ALIAS, Java.FUNCTION, node.start(), node).value(function.reference());
    }
    file.tests.noteClass(type, node.has("superclass"));
  }

  /** The body of {@code new Base() {...}}, or of an enum's constant. */
  void anonymous(Node body, Expr base, Scope around) {
    if (body.exists()) {
      body(body, around.enter(around.anonymous(Kind.CLASS, body).base("", base)));
    }
  }

  /** The header sees the class's type parameters but not its members, which depend on it. */
  private void header(Definition type, Node node, Scope around) {
    file.types.inHeader(
        type,
        node.field("type_parameters"),
        around,
        () -> {
          List<Node> bases = new ArrayList<>(node.field("superclass").children());
          bases.addAll(
              node.field("interfaces")
                  .or(node.child("extends_interfaces"))
                  .child("type_list")
                  .children());
          for (Node base : bases) {
            type.base(Types.text(base), file.types.of(base, around));
          }
          file.statements.children(node.field("permits"), around);
        });
  }

  /** Walks the members, and returns the abstract method if there is just one. */
  private @Nullable Definition body(Node body, Scope inside) {
    List<Definition> abstractMethods = new ArrayList<>(1);
    for (Node member : body.children()) {
      Match match =
          member.is("method_declaration") && !member.field("body").exists()
              ? Extractor.QUERY.first(member)
              : null;
      if (match == null) {
        file.statements.walk(member, inside);
      } else {
        Definition method = file.methods.define(match, inside);
        if (!file.types.ofObjectMethod.containsKey(method.name())) {
          abstractMethods.add(method);
        }
      }
    }
    return abstractMethods.size() == 1 ? abstractMethods.get(0) : null;
  }
}
