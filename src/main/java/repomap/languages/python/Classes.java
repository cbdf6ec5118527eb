package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Class definitions: their bases, their type parameters and the members that are implied. */
final class Classes {
  private final Extractor file;

  Classes(Extractor file) {
    this.file = file;
  }

  void define(Match match, Node whole, Decorators decorators, Place place) {
    Node node = match.node();
    Node name = match.get("name");
    Definition definition = place.frame().scope.define(Kind.CLASS, name, whole);
    definition.doc(Strings.docstring(match.get("body").child(0)));
    ClassBody body = new ClassBody(definition, place.frame().scope.enter(definition));
    // Names that the class has not bound skip its members, as they would inside a function.
    Scope outside = body.scope.enter(body.scope.anonymous(Kind.FUNCTION, name));
    Place header = place.in(outside);
    boolean generic = typeParameters(node.field("type_parameters"), definition, header);
    TypeReader reader = file.types.reader(header);
    List<String> bases = bases(node.field("superclasses"), definition, reader, header);
    if (!generic) {
      reader.variables().values().forEach(definition::typeParameter);
    }
    body.hasBases = !bases.isEmpty();
    file.bindings.publish(definition, place);
    Frame frame = new Frame(body.scope, body, null);
    file.statements.children(match.get("body"), new Place(outside, frame, body));
    body.finish();
    boolean namedTuple = bases.contains("NamedTuple");
    if (namedTuple) {
      definition.base("", Expr.tuple(List.copyOf(body.annotatedFields.values())));
    }
    boolean isRecord = namedTuple || decorators.has("dataclass") || decorators.has("define");
    if (isRecord && (generic || !reader.variables().isEmpty()) && !body.binds("__init__")) {
      addConstructor(body, name);
    }
    if (!place.frame().scope.isLocal()) {
      file.tests.noteClass(definition.name(), bases, body.testMethods);
    }
  }

  /** Declares the parameters of {@code name[T: Bound]}; false if there are none. */
  boolean typeParameters(Node list, Definition owner, Place place) {
    for (Node parameter : list.children()) {
      Node inner = parameter.child(0);
      Node name = inner;
      while (name.exists() && !name.is("identifier")) {
        name = name.child(0);
      }
      Definition declared = owner.typeParameter(file.facts.text(name), name);
      if (inner.is("constrained_type")) {
        Expr bound = file.types.valueOf(inner.child(1), place);
        declared.value(inner.child(1).child(0).is("tuple") ? bound.item(-1) : bound);
      }
    }
    return list.exists();
  }

  /** Adds the bases, and returns the last name of each. */
  private List<String> bases(Node list, Definition definition, TypeReader reader, Place place) {
    List<String> names = new ArrayList<>();
    for (Node base : list.children()) {
      if (base.is("keyword_argument") || base.is("dictionary_splat")) {
        file.values.of(base, place);
        continue;
      }
      String name = file.library.original(file.lastName(base));
      names.add(name);
      if (name.equals("Generic") || name.equals("Protocol")) {
        // These two give the order of the type parameters, whatever other bases say.
        reader.variables().keySet().removeIf(variable -> base.is("subscript"));
        definition.kind(name.equals("Protocol") ? Kind.INTERFACE : definition.kind());
      } else if (name.endsWith("Enum") || name.equals("Flag") || name.equals("IntFlag")) {
        definition.kind(Kind.ENUM);
      }
      Expr instance =
          base.is("subscript")
              ? file.types.annotation(base, reader, place).value()
              : file.values.of(base, place).instance();
      definition.base(Comments.code(base), instance);
    }
    return names;
  }

  /** A generic record's type arguments are inferred from the fields that it is made with. */
  private static void addConstructor(ClassBody body, Node name) {
    Definition constructor = body.definition.member(Kind.METHOD, "__init__", name.start(), name);
    constructor.with(Trait.HIDDEN).with(Trait.CONSTRUCTOR);
    body.annotatedFields.forEach(
        (field, type) -> constructor.parameter(field, Parameter.Form.OPTIONAL, "", "", type));
  }
}
