package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.syntax.Lines;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Assignment statements and type aliases: what they assign, and with which written type. */
final class Assignments {
  private final Extractor file;

  Assignments(Extractor file) {
    this.file = file;
  }

  void assignment(Match match, Place place) {
    Node node = match.node();
    Node target = match.get("target");
    Node written = node.field("type");
    Node source = node.field("right");
    if (file.lastName(written).equals("TypeAlias") && target.is("identifier") && source.exists()) {
      file.types.valueOf(written, place);
      alias(target, source, node, place);
      return;
    }
    List<Node> targets = new ArrayList<>(List.of(target));
    for (; source.is("assignment"); source = source.field("right")) {
      targets.add(source.field("left"));
    }
    boolean plain = targets.size() == 1 && target.is("identifier") && !written.exists();
    if (plain && source.is("lambda") && !place.frame().scope.isLocal()) {
      file.functions.namedLambda(target, source, node, place);
      return;
    }
    Annotation type = typeOf(node, written, place);
    Expr value = file.values.of(source, place);
    if (place.frame().isModule() && target.textIs("__all__")) {
      file.exports.add(source);
    }
    for (Node each : targets) {
      file.bindings.bind(each, new Bindings.Source(node, source, value, type), place);
    }
  }

  void augmented(Match match, Place place) {
    Node target = match.get("target");
    Expr before = file.values.of(target, place);
    file.values.of(match.get("value"), place);
    if (place.frame().isModule() && target.textIs("__all__")) {
      file.exports.add(match.get("value"));
    }
    if (target.is("identifier") && place.frame().scope.isLocal()) {
      file.bindings.bindUnlisted(target, before, place);
    }
  }

  /** {@code type(x).name = value}, whose target the grammar gives as {@code (x).name}. */
  void toClassOf(Match match, Place place) {
    file.values.of(match.get("target"), place);
    file.values.of(match.get("value"), place);
  }

  void typeAlias(Match match, Place place) {
    Scope outer = place.frame().scope;
    Definition alias = outer.define(Kind.TYPE, match.get("name"), match.node());
    Place inside = place.in(outer.enter(alias));
    file.classes.typeParameters(match.get("parameters"), alias, inside);
    Annotation type = file.types.annotation(match.get("value"), file.types.reader(inside), inside);
    file.bindings.publish(alias.type(type.text(), type.value()), place);
  }

  private void alias(Node name, Node source, Node whole, Place place) {
    TypeReader reader = file.types.reader(place);
    Annotation type = file.types.annotation(source, reader, place);
    Definition alias = place.frame().scope.define(Kind.TYPE, name, whole);
    reader.variables().values().forEach(alias::typeParameter);
    file.bindings.publish(alias.type(type.text(), type.value()), place);
  }

  /** The written type, unless it only qualifies the variable, as a bare {@code Final} does. */
  private @Nullable Annotation typeOf(Node assignment, Node written, Place place) {
    if (written.exists()) {
      Annotation type = file.types.annotation(written, file.types.reader(place), place);
      return type.text().endsWith("Final") || type.text().endsWith("ClassVar") ? null : type;
    }
    Node next = assignment.parent().next();
    Lines lines = file.facts.lines();
    boolean trails = next.isComment() && lines.line(next.start()) == lines.line(assignment.end());
    return trails ? file.types.inComment(next, file.types.reader(place)) : null;
  }
}
