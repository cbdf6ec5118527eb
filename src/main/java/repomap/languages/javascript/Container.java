package repomap.languages.javascript;

import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Node;

/** Something that members are defined in: the exports, a prototype, a class or an object. */
interface Container {
  /**
   * Defines a member, given the kind that it would have at the top of a file.
   *
   * @param callable whether it is a function or a class, or an object with some
   */
  Definition define(Kind kind, String name, int offset, Node whole, boolean callable);

  /** What {@code this} is in its functions. */
  Receiver receiver();

  /** Takes in the members of another object, as a spread does. */
  void include(Expr object, Node whole);

  /** Whether members that hold plain data have rows. */
  default boolean listsData() {
    return true;
  }

  /** The kind that a function or variable has as a member. */
  static Kind memberKind(Kind kind) {
    return kind == Kind.FUNCTION ? Kind.METHOD : kind == Kind.VARIABLE ? Kind.FIELD : kind;
  }

  /** The module's {@code exports}. */
  record Exported(Extractor file, Node written) implements Container {
    @Override
    public Definition define(Kind kind, String name, int offset, Node whole, boolean callable) {
      return file.topLevel.export(file.facts.top(), kind, name, offset, whole);
    }

    @Override
    public Receiver receiver() {
      return Receiver.of(file.imports.ownModule(written));
    }

    @Override
    public void include(Expr object, Node whole) {
      file.facts.top().wildcard(object, whole).with(Trait.EXPORTED).with(Trait.EXPORT_ONLY);
    }
  }

  /** A class's {@code prototype}. */
  record Prototype(ClassBody body) implements Container {
    @Override
    public Definition define(Kind kind, String name, int offset, Node whole, boolean callable) {
      body.declare(name);
      return body.definition().member(memberKind(kind), name, offset, whole);
    }

    @Override
    public Receiver receiver() {
      return body.instance();
    }

    @Override
    public void include(Expr object, Node whole) {
      body.definition().base("", object);
    }
  }

  /** A class or function itself. */
  record Statics(Definition owner) implements Container {
    @Override
    public Definition define(Kind kind, String name, int offset, Node whole, boolean callable) {
      return owner.member(memberKind(kind), name, offset, whole).with(Trait.STATIC);
    }

    @Override
    public Receiver receiver() {
      return Receiver.of(owner.reference());
    }

    @Override
    public void include(Expr object, Node whole) {
      // Only instances inherit, so what is copied onto a class stays unknown.
    }
  }
}
