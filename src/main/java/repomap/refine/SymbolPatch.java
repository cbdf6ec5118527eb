package repomap.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Position;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.model.Typing;
import repomap.model.Uses;
import repomap.refine.Verdicts.Declaration;
import repomap.refine.Verdicts.Reference;
import repomap.refine.Verdicts.Site;
import repomap.refine.Verdicts.Usage;

/**
 * Mends the parser's symbols of one file: adds those that macros make or that it could not read,
 * and hides a macro call that it took for a function.
 */
final class SymbolPatch {
  private final FileFacts facts;
  private final List<Symbol> symbols;
  private final Map<Integer, List<Integer>> byLine = new HashMap<>();
  private final Map<Position, Reference> macroUses = new HashMap<>();
  private final Map<Site, Integer> added = new HashMap<>();
  private final List<Symbol> fields = new ArrayList<>();
  private final Enclosures scopes;

  private SymbolPatch(FileFacts facts, Verdicts verdicts) {
    this.facts = facts;
    this.symbols = new ArrayList<>(facts.symbols());
    this.scopes =
        new Enclosures(
            facts.symbols(), symbol -> symbol.kind().isClassLike() && !symbol.has(Trait.HIDDEN));
    verdicts.references().stream()
        .filter(use -> use.usage().isMacro())
        .forEach(use -> macroUses.put(use.position(), use));
  }

  static FileFacts apply(FileFacts facts, Verdicts verdicts) {
    // The parser knows the test frameworks' macros, whose own classes would only be noise.
    if (facts.tests().classes() + facts.tests().methods() > 0) {
      return facts;
    }
    SymbolPatch patch = new SymbolPatch(facts, verdicts);
    patch.hideMacroCalls();
    verdicts.declarations().forEach(patch::addIfMissing);
    return patch.symbols.equals(facts.symbols()) ? facts : patch.result();
  }

  private void hideMacroCalls() {
    for (int index = 0; index < symbols.size(); index++) {
      Symbol symbol = symbols.get(index);
      Reference macro = macroUses.get(symbol.position());
      if (symbol.kind().isFunction()
          && macro != null
          && macro.usage() == Usage.MACRO_CALL
          && macro.name().equals(symbol.name())) {
        symbols.set(
            index,
            new Symbol(
                "",
                symbol.kind(),
                Trait.HIDDEN.bit(),
                symbol.parent(),
                symbol.position(),
                symbol.range(),
                symbol.signature(),
                symbol.typing(),
                symbol.doc()));
      } else if (symbol.isListed()) {
        byLine.computeIfAbsent(symbol.line(), line -> new ArrayList<>(1)).add(index);
      }
    }
  }

  private void addIfMissing(Declaration declaration) {
    Site site = declaration.site();
    // Such names are a macro's own business: registrations, anchors, assertions.
    boolean isReserved =
        declaration.isFromMacro()
            && declaration.kind() == Kind.VARIABLE
            && site.name().startsWith("__");
    if (isReserved || isKnown(declaration)) {
      return;
    }
    int parent = added.getOrDefault(declaration.container(), scopes.around(site.position()));
    boolean inClass = parent != Symbol.FILE && symbols.get(parent).kind().isClass();
    if (declaration.kind() == Kind.FIELD && !inClass) {
      return;
    }
    boolean isField =
        declaration.kind() == Kind.VARIABLE && inClass && symbols.get(parent).isListed();
    boolean isGlobal =
        parent == Symbol.FILE
            || (symbols.get(parent).has(Trait.GLOBAL)
                && (!inClass || symbols.get(parent).has(Trait.OPEN)));
    int traits =
        declaration.traits()
            | (isGlobal && declaration.kind() != Kind.METHOD ? Trait.GLOBAL.bit() : 0);
    if (declaration.kind().isClass()) {
      added.put(site, symbols.size());
    }
    byLine.computeIfAbsent(site.position().line(), line -> new ArrayList<>(1)).add(symbols.size());
    // The parser takes a macro's fields for a base's. Skipped code needs the types that it gave
    // them.
    boolean inherits = declaration.kind() == Kind.FIELD;
    Typing typing =
        inherits
            ? new Typing(
                facts.expressions().size() + 2 * fields.size() + 1,
                Expressions.UNKNOWN,
                List.of(),
                List.of())
            : Typing.NONE;
    Symbol symbol =
        new Symbol(
            site.name(),
            isField ? Kind.FIELD : declaration.kind(),
            traits,
            parent,
            site.position(),
            declaration.range(),
            declaration.signature(),
            typing,
            "");
    symbols.add(symbol);
    if (inherits) {
      fields.add(symbol);
    }
  }

  /** A name that a macro merely replaces with another keeps the row that the parser gave it. */
  private boolean isKnown(Declaration declaration) {
    Site site = declaration.site();
    Reference macro = macroUses.get(site.position());
    for (int index : byLine.getOrDefault(site.position().line(), List.of())) {
      Symbol symbol = symbols.get(index);
      boolean isOurs = index >= facts.symbols().size();
      boolean isNamesake =
          symbol.name().equals(site.name()) && (!isOurs || isSame(symbol, declaration));
      boolean isRespelled =
          !isOurs
              && symbol.position().equals(site.position())
              && (macro == null || macro.name().equals(symbol.name()));
      if (isNamesake || isRespelled) {
        return true;
      }
    }
    return false;
  }

  /** One macro can make overloads, or members of one name in several classes. */
  private boolean isSame(Symbol symbol, Declaration declaration) {
    boolean namesClass = symbol.kind().isClass() && declaration.kind() == Kind.TYPE;
    return namesClass
        || (symbol.kind().isFunction() == declaration.kind().isFunction()
            && symbol.signature().parameters().equals(declaration.signature().parameters())
            && symbol.parent() == added.getOrDefault(declaration.container(), symbol.parent()));
  }

  /** The uses inside a new function, or inside one that is now hidden, get their true owner. */
  private FileFacts result() {
    Enclosures listed = new Enclosures(symbols, Symbol::isListed);
    Uses uses =
        facts
            .uses()
            .withEnclosing(
                use -> {
                  int before = facts.uses().enclosing(use);
                  int now =
                      listed.around(new Position(facts.uses().line(use), facts.uses().column(use)));
                  boolean isNew =
                      now >= facts.symbols().size() && symbols.get(now).kind().isFunction();
                  return isNew || (before != Symbol.FILE && !symbols.get(before).isListed())
                      ? now
                      : before;
                });
    return new FileFacts(
        facts.dialect(),
        symbols,
        facts.imports(),
        facts.expressions().withInherited(fields),
        uses,
        facts.wildcardNames(),
        facts.tests(),
        facts.locals());
  }
}
