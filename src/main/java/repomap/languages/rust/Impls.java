package repomap.languages.rust;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Traits and {@code impl} blocks, and what {@code Self} means inside them. */
final class Impls {
  /** The associated types that the prelude's traits take as their type parameter. */
  private static final Set<String> CARRIED = Set.of("Item", "Output");

  private record Associated(Definition alias, Expr value) {}

  private final Extractor file;
  private Expr self = Expr.UNKNOWN;
  private Map<String, Associated> associated = new HashMap<>();

  Impls(Extractor file) {
    this.file = file;
  }

  static boolean holdsMembers(Scope scope) {
    Definition owner = scope.owner();
    return !scope.isLocal() && owner != null && owner.kind() != Kind.NAMESPACE;
  }

  /** A value of the type {@code Self}. */
  Expr self() {
    return self;
  }

  /** This block's own {@code Self::name}, whatever other blocks of the type define; or unknown. */
  Expr associated(String name) {
    Associated known = associated.get(name);
    return known == null ? Expr.UNKNOWN : known.alias.reference();
  }

  void noteAssociated(Definition alias, Expr value) {
    Definition owner = alias.parent();
    if (owner != null && owner.kind() == Kind.EXTENSION) {
      associated.put(alias.name(), new Associated(alias, value));
    }
  }

  void within(Expr type, Runnable walk) {
    Expr outerSelf = self;
    Map<String, Associated> outerAssociated = associated;
    self = type;
    associated = new HashMap<>();
    walk.run();
    self = outerSelf;
    associated = outerAssociated;
  }

  void trait(Match match, Scope scope) {
    Definition trait = file.define(Kind.INTERFACE, match, scope);
    Scope inside = scope.enter(trait);
    within(
        trait.self(),
        () -> {
          file.generics.declare(trait, match.node(), inside);
          for (Node bound : match.node().field("bounds").children()) {
            if (!bound.is("lifetime")) {
              trait.base(Comments.code(bound), file.types.of(bound, inside));
            }
          }
          file.items.walk(match.get("body"), inside);
        });
  }

  /** {@code types} are those that stand beside the block, and so get its rows. */
  void impl(Match match, Scope scope, Map<String, Definition> types) {
    Node node = match.node();
    Node written = Types.core(match.get("type"));
    Node path = written.is("generic_type") ? written.field("type") : written;
    Node last = path.field("name").or(path);
    boolean named = last.is("type_identifier") || last.is("primitive_type");
    String name = named ? file.name(last) : Comments.code(written);
    Definition type = last.equals(path) ? types.get(name) : null;
    Definition block = extension(type == null ? scope.owner() : type, name, last, node, scope);
    block.with(Trait.TRANSPARENT, type != null);
    Scope inside = scope.enter(block);
    Map<String, Definition> parameters = file.generics.declareFor(block, node, written, inside);
    Expr target = file.types.of(match.get("type"), inside);
    block.owner("", target.typeOf());
    within(
        target,
        () -> {
          Expr trait = file.types.of(match.get("trait"), inside);
          file.items.walk(match.get("body"), inside);
          if (match.get("trait").exists() && !node.has("!")) {
            String text = Comments.code(match.get("trait"));
            addBases(block, type == null ? text : "", trait, match.get("trait"));
            if (type != null) {
              type.base(text, Expr.UNKNOWN);
            }
            if (parameters.containsKey(name)) {
              blanket(node, name, trait, scope);
            }
          }
        });
  }

  private static Definition extension(
      @Nullable Definition parent, String name, Node written, Node whole, Scope scope) {
    return parent == null
        ? scope.define(Kind.EXTENSION, name, written.start(), whole)
        : parent
            .member(Kind.EXTENSION, name, written.start(), whole)
            .with(Trait.HIDDEN, scope.isLocal());
  }

  /** The trait's methods become the type's, and through {@code Deref} so do its target's. */
  private void addBases(Definition block, String text, Expr trait, Node written) {
    Expr base = trait;
    for (String name : CARRIED) {
      Associated carried = associated.get(name);
      base =
          carried == null || written.is("generic_type")
              ? base
              : Types.library(file.name(written.field("name").or(written))).instance(carried.value);
    }
    block.base(text, trait.isUnknown() || base == trait ? trait : Expr.union(List.of(trait, base)));
    Associated target = associated.get("Target");
    if (target != null && written.field("name").or(written).textIs("Deref")) {
      block.base("", target.value);
    }
  }

  /** {@code impl<T: Read> ReadExt for T} gives whatever is a {@code Read} another trait. */
  private void blanket(Node node, String parameter, Expr trait, Scope scope) {
    List<Node> bounds = Generics.boundsOf(node, parameter);
    bounds.removeIf(bound -> bound.is("lifetime") || bound.is("removed_trait_bound"));
    if (!bounds.isEmpty()) {
      Node path = bounds.get(0).is("generic_type") ? bounds.get(0).field("type") : bounds.get(0);
      Node last = path.field("name").or(path);
      Definition extra =
          extension(scope.owner(), file.name(last), last, node, scope).with(Trait.HIDDEN);
      extra.owner("", file.types.named(path, scope)).base("", trait);
    }
  }
}
