package repomap.languages.rust;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Translates written types, each to a value of that type. A reference is what it refers to. */
final class Types {
  private final Extractor file;

  Types(Extractor file) {
    this.file = file;
  }

  static Expr library(String name) {
    return Expr.libraryType(name);
  }

  /** What a name means in the repository, or else the library's type of that name. */
  static Expr orLibrary(Expr named, String name) {
    return Expr.first(named, library(name));
  }

  static Expr sliceOf(Expr item) {
    return library("__Slice").instance(item);
  }

  /** A type without the references, {@code dyn}, {@code impl} and {@code for<'a>} before it. */
  static Node core(Node type) {
    return switch (type.kind()) {
      case "reference_type", "pointer_type", "higher_ranked_trait_bound" ->
          core(type.field("type"));
      case "dynamic_type", "abstract_type" -> core(type.field("trait"));
      default -> type;
    };
  }

  /** The arguments between angle brackets, less the lifetimes. */
  static List<Node> arguments(Node list) {
    List<Node> arguments = list.children();
    arguments.removeIf(argument -> argument.is("lifetime"));
    return arguments;
  }

  /** Whether a type leaves a part to be inferred, as {@code Vec<_>} does. */
  static boolean hasHole(Node type) {
    for (int id = type.id(); type.exists() && id < type.after(); id++) {
      if (type.tree().node(id).textIs("_")) {
        return true;
      }
    }
    return false;
  }

  Expr of(Node written, Scope scope) {
    Node node = core(written);
    return switch (node.kind()) {
      case "type_identifier", "scoped_type_identifier", "identifier", "scoped_identifier" ->
          node.textIs("_") ? Expr.UNKNOWN : named(node, scope).instance();
      case "generic_type", "generic_type_with_turbofish" ->
          named(node.field("type"), scope)
              .instance(all(arguments(node.field("type_arguments")), scope));
      case "primitive_type" -> library(file.facts.text(node)).instance();
      case "array_type" -> {
        file.values.of(node.field("length"), scope);
        yield sliceOf(of(node.field("element"), scope));
      }
      case "tuple_type" ->
          node.has(",") ? Expr.tuple(all(node.children(), scope)) : of(node.child(0), scope);
      case "function_type" -> file.functions.type(node, scope);
      case "bounded_type", "trait_bounds", "bracketed_type" ->
          Expr.union(all(node.children(), scope));
      case "qualified_type" -> {
        Expr type = of(node.field("type"), scope);
        Expr trait = of(node.field("alias"), scope);
        // Which of a type's like-named members belongs to this trait is not known.
        yield trait.isUnknown() ? type : trait;
      }
      case "type_binding" -> of(node.field("type"), scope);
      case "macro_invocation", "block" -> file.values.of(node, scope);
      default -> Expr.UNKNOWN;
    };
  }

  /** The type itself that a path names. */
  Expr named(Node path, Scope scope) {
    Expr named = file.paths.of(path, Space.TYPE, scope);
    String name = file.name(path.field("name").or(path));
    // What `T::Item` stands for is no library's type.
    boolean associated =
        path.field("path").exists()
            && !path.field("path").is("scoped_identifier")
            && (Texts.isCapitalized(file.name(path.field("path")))
                || path.field("path").is("bracketed_type"));
    return associated || name.equals("Self") ? named : orLibrary(named, name);
  }

  List<Expr> all(List<Node> types, Scope scope) {
    List<Expr> values = new ArrayList<>(types.size());
    for (Node type : types) {
      values.add(of(type, scope));
    }
    return values;
  }
}
