package repomap.languages.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Node;

/** Gives values to targets: locals, a module's variables, a class's fields, a receiver's fields. */
final class Bindings {
  /**
   * What is assigned.
   *
   * @param whole the assignment; for a loop's variable and the like, the target itself
   * @param written the expression that the value comes from, if it is assigned as a whole
   */
  record Source(Node whole, Node written, Expr value, @Nullable Annotation type) {
    Source part(Expr part) {
      return new Source(whole, whole, part, null);
    }

    /** Only a plain assignment gives a row; a loop's or a {@code with}'s variable does not. */
    boolean isListed() {
      return whole.is("assignment");
    }
  }

  private record Global(Node name, Source source) {}

  /** Whether the walk is in a branch of the module that Python 3 does not take. */
  boolean forPython2;

  private final Extractor file;
  private final Map<String, Definition> topLevel = new HashMap<>();
  private final List<Global> globals = new ArrayList<>();

  Bindings(Extractor file) {
    this.file = file;
  }

  /** Makes a definition known as a member of the module or class that it stands in. */
  void publish(Definition definition, Place place) {
    place.flow().forget(definition.name());
    ClassBody body = place.body();
    if (place.frame().isModule()) {
      export(definition);
    } else if (body != null) {
      body.add(definition);
    }
  }

  void bindUnlisted(Node target, Expr value, Place place) {
    bind(target, new Source(target, target, value, null), place);
  }

  /** Binds the names of a comprehension or a lambda, which are its own. */
  void bindInBlock(Node target, Expr value, Place place) {
    if (target.is("identifier")) {
      place.scope().declare(target, value, 0);
      place.flow().assign(file.facts.text(target), value == Expr.NOTHING ? Expr.UNKNOWN : value);
      return;
    }
    List<Node> parts = target.children();
    for (int i = 0; i < parts.size() && !target.is("attribute") && !target.is("subscript"); i++) {
      bindInBlock(
          parts.get(i), isStarred(target) ? Expr.UNKNOWN : Protocols.unpacked(value, i), place);
    }
  }

  void bind(Node target, Source source, Place place) {
    switch (target.kind()) {
      case "identifier" -> name(target, source, place);
      case "attribute" -> attribute(target, source, place);
      case "as_pattern_target", "parenthesized_expression" -> bind(target.child(0), source, place);
      case "pattern_list", "tuple_pattern", "list_pattern", "tuple", "list" ->
          unpack(target, source, place);
      default -> file.values.of(target, place);
    }
  }

  /** Adds what functions assign to {@code global} names, now that the module's own are known. */
  void finish() {
    for (Global global : globals) {
      Definition variable = topLevel.get(file.facts.text(global.name()));
      if (variable == null) {
        variable = file.facts.top().define(Kind.VARIABLE, global.name(), global.name());
        export(variable);
      }
      if (variable.kind() == Kind.VARIABLE) {
        variable.value(global.source().value());
      }
    }
  }

  private void export(Definition definition) {
    definition.with(Trait.EXPORTED).with(Trait.NO_WILDCARD, definition.name().startsWith("_"));
    topLevel.put(definition.name(), definition.with(Trait.UNLIKELY, forPython2));
  }

  private static boolean isStarred(Node target) {
    return target.is("list_splat_pattern") || target.is("list_splat");
  }

  private void unpack(Node target, Source source, Place place) {
    List<Node> parts = target.children();
    if (target.is("tuple_pattern") && parts.size() == 1 && !target.has(",")) {
      bind(parts.get(0), source, place);
      return;
    }
    Annotation type = source.type();
    Expr value = type == null ? source.value() : type.value();
    boolean afterStar = false;
    for (int i = 0; i < parts.size(); i++) {
      boolean starred = isStarred(parts.get(i));
      afterStar |= starred;
      Expr item = Protocols.unpacked(value, afterStar ? -1 : i);
      Source part = source.part(starred ? Protocols.builtin("list", item) : item);
      bind(starred ? parts.get(i).child(0) : parts.get(i), part, place);
    }
  }

  private void name(Node target, Source source, Place place) {
    String name = file.facts.text(target);
    Frame frame = place.frame();
    Annotation type = source.type();
    if (type != null) {
      frame.declaredTypes.put(name, type.value());
    }
    Expr declared = frame.declaredTypes.get(name);
    Expr value = declared == null ? source.value() : narrowed(declared, source);
    ClassBody body = place.body();
    if (frame.scope.isLocal()) {
      local(target, value, source, frame);
    } else if (isTypeVariable(source)) {
      typeVariable(target, source, place);
      return;
    } else if (body != null) {
      field(target, source, body);
    } else {
      Definition variable = frame.scope.define(Kind.VARIABLE, target, source.whole());
      export(describe(variable, source).value(source.value()));
    }
    frame.flow.assign(name, value);
  }

  /**
   * What a declared variable holds after an assignment: a value may be more exact than its type.
   */
  private static Expr narrowed(Expr declared, Source source) {
    Annotation type = source.type();
    boolean exact =
        switch (source.written().kind()) {
          case "call", "identifier", "attribute", "await" -> true;
          default -> false;
        };
    boolean generic = type != null && type.text().indexOf('[') >= 0;
    return exact && !generic ? Expr.first(source.value(), declared) : declared;
  }

  private void local(Node target, Expr value, Source source, Frame frame) {
    String name = file.facts.text(target);
    int from = source.whole().end();
    if (frame.globals.contains(name)) {
      globals.add(new Global(target, source));
      frame.scope.use(target, Space.ANY);
    } else if (!frame.nonlocals.contains(name) || !frame.scope.assign(name, value, from)) {
      frame.scope.declare(target, value, from);
    }
  }

  private Definition describe(Definition variable, Source source) {
    Annotation type = source.type();
    if (type != null && !variable.has(Trait.TYPED)) {
      variable.type(type.text(), type.value());
    }
    if (source.isListed()) {
      String doc = Strings.ofVariable(source.whole().parent(), file.facts.lines());
      return doc.isEmpty() ? variable : variable.doc(doc);
    }
    return variable.with(Trait.HIDDEN);
  }

  private boolean isTypeVariable(Source source) {
    return source.written().is("call")
        && file.calls.specialName(source.written().first()).equals("TypeVar");
  }

  /** A type variable has a row like any variable, and holds the type parameter that it makes. */
  private void typeVariable(Node target, Source source, Place place) {
    Kind kind = place.body() == null ? Kind.VARIABLE : Kind.FIELD;
    Definition variable = place.frame().scope.define(kind, target, source.whole());
    Definition parameter =
        variable.member(Kind.TYPE_PARAMETER, variable.name(), target.start(), target);
    publish(variable.value(parameter.value(source.value()).reference()), place);
    file.types.declareVariable(variable.name());
  }

  private void field(Node target, Source source, ClassBody body) {
    String name = file.facts.text(target);
    Node written = source.written();
    Definition field = body.member(name);
    if (field == null) {
      boolean property = written.is("call") && file.lastName(written).endsWith("property");
      field = body.scope.define(property ? Kind.PROPERTY : Kind.FIELD, target, source.whole());
      body.add(field);
    } else if (field.kind() != Kind.FIELD || !source.isListed()) {
      // `name = staticmethod(name)` is the old spelling of a decorator.
      return;
    }
    describe(field.with(Trait.HIDDEN, false), source);
    Annotation type = source.type();
    if (type != null) {
      body.annotatedFields.put(name, type.value());
    }
    Expr value = source.value();
    Expr instance = body.definition.reference().instance();
    if (body.definition.kind() == Kind.ENUM
        && !name.startsWith("_")
        && field.kind() == Kind.FIELD) {
      field.value(instance);
    } else if (written.is("call") && field.kind() == Kind.FIELD) {
      field.value(Expr.first(value.invoke("__get__", instance, instance.typeOf()), value));
    } else {
      field.value(value);
    }
  }

  private void attribute(Node target, Source source, Place place) {
    Frame frame = place.frame();
    Node object = target.field("object");
    Node name = target.field("attribute");
    String member = file.facts.text(name);
    Expr receiver = file.values.of(object, place);
    boolean defines =
        frame.enclosingClass != null
            && object.is("identifier")
            && file.facts.text(object).equals(frame.receiver)
            && !member.equals("__class__")
            && !member.equals("__dict__")
            && frame.enclosingClass.assign(
                member, name, source.whole(), source.value(), source.type());
    Expr field =
        defines ? receiver.member(member) : place.scope().member(receiver, name, Space.ANY);
    String key = Flow.keyOf(target);
    Annotation type = source.type();
    if (key != null) {
      frame.flow.assign(key, narrowed(type == null ? field : type.value(), source));
    }
  }
}
