package repomap.languages;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.Kind;
import repomap.model.Op;
import repomap.model.Parameter;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.model.Typing;
import repomap.syntax.Lines;
import repomap.syntax.Node;

/** A symbol while its file is being extracted. The setters return it, for chaining. */
public final class Definition {
  /** The longest doc comment, default value or type text that is kept, in characters. */
  private static final int MAX_TEXT = 2_000;

  private record PendingParameter(
      String name, Parameter.Form form, String typeText, String defaultText, Expr type) {}

  private final FactsBuilder facts;
  private final @Nullable Definition parent;
  private final String name;
  private final int nameOffset;
  final int index;
  int start;
  int end;
  private Kind kind;
  private int traits;
  private String qualifier = "";
  private String typeText = "";
  private String doc = "";
  private Expr owner = Expr.UNKNOWN;
  private Expr declared = Expr.UNKNOWN;
  private final List<Expr> values = new ArrayList<>(0);
  private final List<PendingParameter> parameters = new ArrayList<>(0);
  private final List<String> baseTexts = new ArrayList<>(0);
  private final List<Expr> bases = new ArrayList<>(0);
  private final List<Expr> typeParameters = new ArrayList<>(0);

  Definition(
      FactsBuilder facts, @Nullable Definition parent, Kind kind, String name, int nameOffset) {
    this.facts = facts;
    this.parent = parent;
    this.kind = kind;
    this.name = name;
    this.nameOffset = nameOffset;
    this.index = facts.definitions.size();
  }

  public String name() {
    return name;
  }

  public @Nullable Definition parent() {
    return parent;
  }

  public Kind kind() {
    return kind;
  }

  /** Changes its kind, as when a function turns out to have a prototype. */
  public Definition kind(Kind newKind) {
    kind = newKind;
    return this;
  }

  public boolean has(Trait trait) {
    return (traits & trait.bit()) != 0;
  }

  public Definition with(Trait trait) {
    return with(trait, true);
  }

  /** Sets or clears a trait. */
  public Definition with(Trait trait, boolean holds) {
    traits = holds ? traits | trait.bit() : traits & ~trait.bit();
    return this;
  }

  public Definition range(int from, int to) {
    start = from;
    end = to;
    return this;
  }

  public Definition doc(String text) {
    doc = Texts.cut(text, MAX_TEXT);
    return this;
  }

  /** Its written type, or a function's written return type. The text may be empty. */
  public Definition type(String text, Expr valueOfType) {
    typeText = Texts.cut(text, MAX_TEXT);
    declared = valueOfType;
    return with(Trait.TYPED);
  }

  /** Adds something that it holds, returns or names. All are joined; a written type wins. */
  public Definition value(Expr value) {
    values.add(value);
    return this;
  }

  /** Makes it a member of the class or namespace that {@code container} names. */
  public Definition owner(String printedQualifier, Expr container) {
    qualifier = printedQualifier;
    owner = container;
    return this;
  }

  public Definition parameter(
      String printedName, Parameter.Form form, String text, String defaultText, Expr valueOfType) {
    parameters.add(
        new PendingParameter(
            printedName,
            form,
            Texts.cut(text, MAX_TEXT),
            Texts.cut(defaultText, MAX_TEXT),
            valueOfType));
    return this;
  }

  /**
   * Makes a variable the function that it is given as a literal.
   *
   * @param resultText the result's written type, or empty
   * @param function the variable's type, or else the literal's value
   */
  public Definition holdsFunction(List<String> parameterNames, String resultText, Expr function) {
    for (String parameterName : parameterNames) {
      parameter(
          parameterName, Parameter.Form.REQUIRED, "", "", function.parameter(parameters.size()));
    }
    return kind(kind == Kind.FIELD ? Kind.METHOD : Kind.FUNCTION)
        .with(Trait.HELD)
        .type(resultText, function.call(List.of(Expr.spread())));
  }

  /** Adds a base. With empty text it is not printed. */
  public Definition base(String text, Expr instance) {
    if (!text.isEmpty()) {
      baseTexts.add(Texts.cut(text, MAX_TEXT));
    }
    bases.add(instance);
    return this;
  }

  /** Declares its next type parameter; give the result its bound or default with {@link #value}. */
  public Definition typeParameter(String parameterName, Node node) {
    Definition parameter = member(Kind.TYPE_PARAMETER, parameterName, node.start(), node);
    typeParameter(parameter.reference());
    return parameter;
  }

  /** Adds a type parameter that is declared elsewhere, as Python's are. */
  public Definition typeParameter(Expr named) {
    typeParameters.add(named);
    return this;
  }

  /** Defines a member from outside this symbol's own scope. */
  public Definition member(Kind memberKind, String memberName, int offset, Node whole) {
    return facts.define(this, memberKind, memberName, offset, whole);
  }

  /** This symbol, as its name would mean it. */
  public Expr reference() {
    return Expr.leaf(Op.SYMBOL, "", index);
  }

  /** The receiver inside this class, extension or out-of-line method; also the type Self. */
  public Expr self() {
    return Expr.leaf(Op.THIS, "", index);
  }

  /** The same receiver, seen as an instance of the bases. */
  public Expr superclass() {
    return Expr.leaf(Op.SUPER, "", index);
  }

  /** {@code finished} holds the symbols before this one. */
  Symbol finish(Lowering lowering, Lines lines, List<Symbol> finished) {
    boolean hidden = name.isEmpty() && !has(Trait.TRANSPARENT);
    hidden |= parent != null && finished.get(parent.index).has(Trait.HIDDEN);
    List<Parameter> lowered = new ArrayList<>(parameters.size());
    for (PendingParameter p : parameters) {
      lowered.add(
          new Parameter(
              p.name(), p.form(), p.typeText(), p.defaultText(), lowering.lower(p.type())));
    }
    Expr value = has(Trait.TYPED) ? declared : Expr.union(values);
    return new Symbol(
        name,
        kind,
        hidden ? traits | Trait.HIDDEN.bit() : traits,
        parent == null ? Symbol.FILE : parent.index,
        lines.position(nameOffset),
        lines.range(start, end),
        new Signature(qualifier, List.copyOf(lowered), typeText, List.copyOf(baseTexts)),
        new Typing(
            lowering.lower(value),
            lowering.lower(owner),
            lowering.lower(bases),
            lowering.lower(typeParameters)),
        doc);
  }

  /** Whether it is a class or an extension, which gives what is inside it a receiver. */
  boolean isType() {
    return kind().isClass() || kind() == Kind.EXTENSION;
  }
}
