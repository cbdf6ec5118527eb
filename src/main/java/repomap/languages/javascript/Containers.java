package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.syntax.Node;
import repomap.syntax.Tree;

/**
 * Finds the {@link Container} that a top-level statement adds to: {@code exports}, a prototype, or
 * a class, function or object of the same file.
 */
final class Containers {
  private static final Set<String> GLOBAL_OBJECTS =
      Set.of("window", "globalThis", "global", "self", "root");

  /** A member of a container, or with no key the module's whole value. */
  record Slot(Extractor file, Container container, Node key) {
    void alias(Expr value, Node whole) {
      String name = key.exists() ? file.name(key) : Symbol.MODULE_VALUE;
      container.define(Kind.ALIAS, name, key.or(whole).start(), whole, false).value(value);
    }
  }

  private final Extractor file;

  /** The names of the functions whose {@code prototype} the file mentions. */
  private final Set<String> constructors = new HashSet<>();

  /** What assignments have defined, by their targets' text. */
  private final Map<String, Definition> assigned = new HashMap<>();

  private final Map<Definition, Container> ofVariable = new HashMap<>();

  Containers(Extractor file) {
    this.file = file;
  }

  void findConstructors(Tree tree) {
    for (int id = 0; id < tree.size(); id++) {
      Node node = tree.node(id);
      if (node.textIs("prototype") && node.is("property_identifier")) {
        constructors.add(file.facts.text(Syntax.lastName(node.parent().field("object"))));
      }
    }
  }

  boolean hasPrototype(String functionName) {
    return constructors.contains(functionName);
  }

  /** Whether it is CommonJS's {@code exports} or {@code module.exports}. */
  boolean isExports(Node node, Place place) {
    if (node.textIs("exports")) {
      return file.untyped && !place.scope().hasLocal("exports");
    }
    return node.textIs("module.exports") && !place.scope().hasLocal("module");
  }

  /** Notes a variable that is a prototype or the exports under another name. */
  void noteVariable(Definition variable, Node value, List<Node> alsoAssigned, Place place) {
    if (variable.kind() != Kind.VARIABLE) {
      return;
    }
    List<Node> names = new ArrayList<>(alsoAssigned);
    names.add(value);
    for (Node name : names) {
      boolean exports = name.equals(value) && isExports(name, place);
      Container same = exports || Syntax.isMember(name, "prototype") ? of(name, place) : null;
      if (same != null) {
        ofVariable.put(variable, same);
      }
    }
  }

  /** The slot that a target names, if the file defines its container. */
  @Nullable Slot slot(Node target, Place place) {
    if (target.textIs("module.exports") && isExports(target, place)) {
      return new Slot(file, new Container.Exported(file, target), Syntax.none(target));
    }
    Node key = target.field("property").or(target.field("index"));
    if (!key.is("property_identifier") && !key.is("string")) {
      return null;
    }
    Container container = key.textIs("prototype") ? null : of(target.field("object"), place);
    return container == null ? null : new Slot(file, container, key);
  }

  /** Defines what a top-level assignment does; null if it is an ordinary one and was not walked. */
  @Nullable Definition define(Node target, Node value, Node whole, Place place) {
    Node bare = Syntax.bare(value);
    if (Syntax.isMember(target, "prototype")
        && of(target, place) instanceof Container.Prototype p) {
      file.walker.visit(target, place);
      return replacePrototype(p, value, whole, place);
    }
    Slot slot = slot(target, place);
    if (slot == null) {
      return target.is("member_expression") ? foreign(target, value, whole, place) : null;
    }
    if (!slot.key().exists()) {
      return file.exports.moduleValue(value, whole, place);
    }
    boolean exported = slot.container() instanceof Container.Exported;
    if (bare.textIs("void 0") || slot.key().textIs("__esModule")) {
      return exported ? nothing(whole) : null;
    }
    boolean grows = bare.is("object") && !bare.child(0).exists();
    if (!exported && !(file.untyped && slot.container().listsData()) && !grows && !isCode(bare)) {
      return null;
    }
    if (!exported) {
      file.walker.visit(target.field("object"), place);
    }
    Expr expected = exported ? Expr.UNKNOWN : file.assignments.table(target, value, place);
    Definition member =
        file.objects.put(slot.container(), slot.key(), value, whole, place, expected);
    if (member == null) {
      return nothing(whole);
    }
    assigned.put(pathOf(target), member);
    return member;
  }

  /** Defines what calls such as {@code Object.defineProperty} do; false for any other call. */
  boolean defineByCall(Node call, Node function, Place place) {
    return new DefiningCalls(file, call.field("arguments"), place).define(function);
  }

  /** The container that an expression names, if the file defines it. */
  @Nullable Container of(Node object, Place place) {
    if (isExports(object, place)) {
      file.topLevel.markModule();
      return new Container.Exported(file, object);
    }
    boolean prototype = Syntax.isMember(object, "prototype");
    Definition owner = definitionOf(prototype ? object.field("object") : object, place);
    if (owner == null) {
      return null;
    }
    if (prototype) {
      return owner.kind() == Kind.CLASS
          ? new Container.Prototype(file.classes.bodyOf(owner))
          : null;
    }
    return switch (owner.kind()) {
      case CLASS, FUNCTION, METHOD -> new Container.Statics(owner);
      case VARIABLE, FIELD -> ofVariable.computeIfAbsent(owner, key -> grow(key, object, place));
      default -> null;
    };
  }

  @Nullable Definition definitionOf(Node path, Place place) {
    if (path.is("identifier")) {
      String name = file.facts.text(path);
      return place.scope().hasLocal(name) ? null : file.topLevel.value(name);
    }
    return Syntax.isPath(path) ? assigned.get(pathOf(path)) : null;
  }

  /** Notes the definition that {@code module.exports} now is, which may gain a prototype. */
  void noteModuleValue(Definition definition) {
    assigned.put("exports", definition);
  }

  private static String pathOf(Node path) {
    String text = path.text();
    return text.startsWith("module.exports") ? text.substring("module.".length()) : text;
  }

  private static boolean isCode(Node value) {
    return ObjectLiterals.isCallable(value, 0)
        || Imports.isRequired(value)
        || value.is("identifier");
  }

  private Definition nothing(Node whole) {
    return file.facts.top().anonymous(Kind.VARIABLE, whole);
  }

  private static Container grow(Definition variable, Node node, Place place) {
    Shape shape = new Shape(place.scope(), node, variable, variable.reference());
    variable.value(shape.eventualValue());
    return shape;
  }

  private Definition replacePrototype(
      Container.Prototype prototype, Node value, Node whole, Place place) {
    Node bare = Syntax.bare(value);
    if (bare.is("object")) {
      file.objects.fill(prototype, bare, place, Expr.UNKNOWN);
    } else {
      Node parent = bare.field("constructor").or(bare.field("arguments").child(0).field("object"));
      Expr instance = file.walker.visit(value, place);
      prototype.body().definition().base(Comments.code(parent), instance);
      prototype.body().extend(instance.typeOf());
    }
    return nothing(whole);
  }

  /** A function put on an object from elsewhere: a global, a plugin, another file's prototype. */
  private @Nullable Definition foreign(Node target, Node value, Node whole, Place place) {
    Node object = target.field("object");
    Node key = target.field("property");
    Node bare = Syntax.bare(value);
    boolean global = GLOBAL_OBJECTS.contains(object.text()) || object.is("this");
    if (!file.untyped || !(global || Syntax.isPath(object)) || key.textIs("prototype")) {
      return null;
    }
    if (global && bare.is("identifier")) {
      Expr named = file.walker.visit(bare, place);
      return defineUnnamed(Kind.ALIAS, key, whole).with(Trait.GLOBAL).value(named);
    }
    if (!Syntax.isFunction(bare) && !bare.is("class")) {
      return null;
    }
    boolean prototype = Syntax.isMember(object, "prototype");
    Expr self = file.walker.visit(object, place);
    String qualifier = Comments.code(prototype ? object.field("object") : object) + ".";
    Bindings.Definer definer =
        kind -> {
          Definition member =
              defineUnnamed(prototype ? Container.memberKind(kind) : kind, key, whole);
          // Handlers such as window.onload are the host's names, not the project's.
          return global
              ? member.with(Trait.GLOBAL, !member.name().startsWith("on"))
              : member.owner(qualifier, prototype ? self.typeOf() : self);
        };
    Definition member =
        file.bindings.hold(definer, value, whole, place, Receiver.of(self), Expr.UNKNOWN);
    assigned.put(pathOf(target), member);
    return member;
  }

  private Definition defineUnnamed(Kind kind, Node key, Node whole) {
    return file.facts.top().define(kind, key, whole).with(Trait.EXPORT_ONLY);
  }
}
