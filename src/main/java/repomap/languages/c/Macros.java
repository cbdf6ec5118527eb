package repomap.languages.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.c.FragmentReader.Declared;
import repomap.languages.c.Preprocessor.Define;
import repomap.model.Kind;
import repomap.model.Parameter.Form;
import repomap.model.Space;
import repomap.model.Trait;

/**
 * Defines a file's macros. One with parameters is typed as a generic function, each parameter of a
 * type of its own, so that a cast or a wrapper hands on the type of its argument.
 */
final class Macros {
  private final CExtractor file;
  private final Preprocessor source;
  private final Tokens tokens;

  /** The value of this file's one field of each name; unknown where there are several. */
  private final Map<String, Expr> fields = new HashMap<>();

  /** Those of the macro being read. */
  private final List<String> parameters = new ArrayList<>();

  private @Nullable Map<String, Define> fieldLists;
  private @Nullable Enumerators enumerators;

  Macros(CExtractor file, Preprocessor source) {
    this.file = file;
    this.source = source;
    this.tokens = source.aside;
  }

  void noteField(Definition field) {
    if (!source.defines.isEmpty()) {
      fields.merge(field.name(), field.reference(), (first, second) -> Expr.UNKNOWN);
    }
  }

  boolean isParameter(String name) {
    return parameters.contains(name);
  }

  /**
   * A parameter has no type, so {@code (p)->next} is taken to hold what the file's only field
   * {@code next} does. That gives the macro a type; the name itself is not linked on that ground.
   */
  Expr orOwnField(Expr member, String name) {
    Expr field = parameters.isEmpty() ? null : fields.get(name);
    return field == null ? member : Expr.first(member, field);
  }

  void defineAll() {
    for (Define define : source.defines) {
      if (define != null) {
        define(define);
        NamespaceMacros.defineOpened(file, tokens, define);
        NamespaceMacros.defineNamed(file, tokens, define);
      }
    }
  }

  private void define(Define define) {
    int name = define.name();
    Scope top = file.facts.top();
    Definition macro = top.define(Kind.MACRO, tokens.text(name), tokens.start(name), file.root);
    macro.range(define.offset(), tokens.end(define.end() - 1));
    // One that renames a function of the C library does so only where it is included.
    file.publish(macro, define.offset(), file.unit || CLibrary.declares(macro.name()));
    if (!file.unit && source.withdrawn.contains(define.offset())) {
      macro.with(Trait.GLOBAL, false);
    }
    int body = isFunctionLike(define) ? tokens.after(name + 1) : name + 1;
    if (body == name + 1 && !hasName(body, define.end())) {
      return;
    }
    Scope inside = top.enter(macro);
    Fragment fragment = new Fragment(tokens, body, define.end(), true);
    if (body > name + 1) {
      parameters(macro.with(Trait.FUNCTION_LIKE), name + 2, body - 1, inside);
    }
    Expr value = new FragmentReader(file, fragment, inside).declareIn(inside);
    Expr head = HeadMacros.value(file, fragment);
    macro.value(
        listsFields(define) ? fieldsAsClass(fragment, top) : head.isUnknown() ? value : head);
    parameters.clear();
  }

  private boolean isFunctionLike(Define define) {
    int name = define.name();
    return tokens.is(name + 1, Token.OPEN_PAREN) && tokens.start(name + 1) == tokens.end(name);
  }

  private boolean hasName(int from, int to) {
    for (int i = from; i < to; i++) {
      if (tokens.is(i, Token.NAME)) {
        return true;
      }
    }
    return false;
  }

  private void parameters(Definition macro, int from, int to, Scope inside) {
    boolean isStatement = tokens.is(to + 1, "do") || tokens.is(to + 1, Token.OPEN_BRACE);
    for (int i = from; i < to; i = tokens.endOfItem(i, to) + 1) {
      boolean rest = tokens.is(i, Token.ELLIPSIS) || tokens.is(i + 1, Token.ELLIPSIS);
      String name = tokens.is(i, Token.ELLIPSIS) ? "" : tokens.text(i);
      Expr type = Expr.UNKNOWN;
      if (!rest && !isStatement && !tokens.is(to + 1, Token.END)) {
        Definition own = macro.member(Kind.TYPE_PARAMETER, "", tokens.start(i), file.root);
        macro.typeParameter(own.range(tokens.start(i), tokens.end(i)).reference());
        type = own.reference().instance();
      }
      macro.parameter(rest ? "..." + name : name, rest ? Form.REST : Form.REQUIRED, "", "", type);
      parameters.add(name);
      if (!name.isEmpty()) {
        inside.declare(name, tokens.start(i), type, tokens.start(i));
      }
    }
  }

  /** Whether its body could stand among the fields of a struct. */
  private boolean listsFields(Define define) {
    boolean declares = false;
    boolean onlyMacros = define.end() > define.name() + 2 && !isFunctionLike(define);
    for (int i = define.name() + 1;
        i < define.end() && !isFunctionLike(define);
        i = tokens.after(i)) {
      if (tokens.is(i, Token.ASSIGN) || tokens.is(i, Token.KEYWORD)) {
        return false;
      }
      declares |= tokens.is(i, Token.SEMICOLON);
      onlyMacros = onlyMacros && tokens.is(i, Token.NAME) && tokens.startsLine(i);
    }
    return declares || onlyMacros;
  }

  private Expr fieldsAsClass(Fragment body, Scope top) {
    Definition type = top.anonymous(Kind.CLASS, file.root).range(body.start(), body.start());
    inheritFields(type.with(Trait.EXPANDED), body);
    for (Declared field : new FragmentReader(file, body, top).declarations()) {
      int start = tokens.start(field.name());
      type.member(Kind.FIELD, tokens.text(field.name()), start, file.root)
          .range(start, tokens.end(field.name()))
          .type(field.typeText(), field.type());
    }
    return type.reference().instance();
  }

  /** Gives a type the fields of the macros that stand alone in a list of fields. */
  private void inheritFields(Definition type, Fragment body) {
    boolean opens = true;
    for (int i = body.from(); i < body.to(); i = tokens.after(i)) {
      boolean closes =
          i + 1 == body.to() || tokens.is(i + 1, Token.SEMICOLON) || tokens.startsLine(i + 1);
      boolean alone = opens && closes && tokens.is(i, Token.NAME);
      if (alone) {
        type.base("", file.facts.top().name(tokens.text(i), tokens.start(i), Space.VALUE));
      }
      opens = alone || tokens.is(i, Token.SEMICOLON);
    }
  }

  /** Defines the members that a masked macro in a struct or an enum stands for. */
  void expand(Fragment use, Scope scope) {
    Definition type = scope.owner();
    if (type == null || scope.isLocal() || !use.tokens().is(use.from(), Token.NAME)) {
      return;
    }
    if (type.kind() == Kind.CLASS && use.to() == use.from() + 1) {
      expandFields(type, use, scope);
    } else if (type.kind() == Kind.ENUM) {
      enumerators = enumerators == null ? new Enumerators(source) : enumerators;
      for (String name : enumerators.of(use)) {
        file.classes.enumerator(name, use.start(), use.tokens().end(use.from()), scope);
      }
    }
  }

  /**
   * Takes a lone macro in a struct for the fields that it stands for. Those of this file's macros
   * are listed; another file's only carry their types.
   */
  private void expandFields(Definition type, Fragment use, Scope scope) {
    String name = use.tokens().text(use.from());
    Define define = fieldLists().get(name);
    if (define == null) {
      type.base("", file.facts.top().name(name, use.start(), Space.VALUE));
      return;
    }
    Fragment body = new Fragment(tokens, define.name() + 1, define.end(), false);
    inheritFields(type, body);
    for (Declared field : new FragmentReader(file, body, scope).declarations()) {
      scope
          .define(Kind.FIELD, tokens.text(field.name()), use.start(), file.root)
          .range(use.start(), use.start() + name.length())
          .type(field.typeText(), field.type());
    }
  }

  private Map<String, Define> fieldLists() {
    if (fieldLists == null) {
      fieldLists = new HashMap<>();
      for (Define define : source.defines) {
        if (define != null && listsFields(define)) {
          fieldLists.putIfAbsent(tokens.text(define.name()), define);
        }
      }
    }
    return fieldLists;
  }
}
