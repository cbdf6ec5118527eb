package repomap.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import repomap.model.InputException;
import repomap.model.Kind;
import repomap.model.NotFoundException;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.model.Trait;

/** Finds the symbols that a typed {@link SymbolName} can mean. */
public final class SymbolLookup {
  private static final int MAX_LISTED = 30;
  private static final int MAX_SUGGESTED = 8;

  private final Codebase code;

  public SymbolLookup(Codebase code) {
    this.code = code;
  }

  /**
   * The one entity that a name means. If there is none, a {@link NotFoundException} suggests near
   * names; if there are several, an {@link InputException} lists them.
   */
  public Entity one(String name) {
    List<Entity> found = some(name);
    if (found.size() > 1) {
      throw new InputException(
          name + ": ambiguous; give one of these " + found.size() + ":" + listing(found));
    }
    return found.get(0);
  }

  /** As {@link #candidates}, but where there is none a {@link NotFoundException} suggests some. */
  public List<Entity> some(String name) {
    if (name.isBlank()) {
      throw new InputException("the name of the symbol is empty");
    }
    List<Entity> found = candidates(name);
    if (found.isEmpty()) {
      List<Entity> near = near(SymbolName.parse(name));
      throw new NotFoundException(
          name + ": no such symbol" + (near.isEmpty() ? "" : "; did you mean:" + listing(near)));
    }
    return found;
  }

  /** All that a name can mean, in path order, tests last. Overloads make one entity. */
  public List<Entity> candidates(String text) {
    SymbolName name = SymbolName.parse(text);
    if (name.line() > 0) {
      return atLine(name);
    }
    List<Entity> found = fitting(name);
    // A name from a string literal may itself hold dots or colons.
    return found.isEmpty() && !name.name().equals(text) ? named(text) : found;
  }

  private List<Entity> fitting(SymbolName name) {
    Map<SymbolName.Fit, List<Entity>> byFit = new TreeMap<>(Collections.reverseOrder());
    for (Entity entity : named(name.name())) {
      SymbolName.Fit best = SymbolName.Fit.NONE;
      for (SymbolRef place : entity.places()) {
        String path = code.path(place.file());
        if (name.allows(path)) {
          SymbolName.Fit fit = name.fit(path, code.facts(place.file()), place.symbol());
          best = fit.compareTo(best) > 0 ? fit : best;
        }
      }
      // Without a file, `save` is as likely to mean `Store.save` as the function `save`.
      boolean isOpen = best == SymbolName.Fit.WHOLE && name.file().isEmpty();
      byFit
          .computeIfAbsent(isOpen ? SymbolName.Fit.END : best, fit -> new ArrayList<>())
          .add(entity);
    }
    byFit.remove(SymbolName.Fit.NONE);
    List<Entity> found = byFit.isEmpty() ? new ArrayList<>() : byFit.values().iterator().next();
    if (found.stream().anyMatch(entity -> entity.definition().in(code).kind().isClass())) {
      found.removeIf(
          entity ->
              entity.definition().in(code).has(Trait.CONSTRUCTOR)
                  || entity.definition().in(code).kind() == Kind.EXTENSION);
    }
    if (found.stream().anyMatch(entity -> isIn(entity, name.file()))) {
      found.removeIf(entity -> !isIn(entity, name.file()));
    }
    return found;
  }

  private boolean isIn(Entity entity, String path) {
    return entity.places().stream().anyMatch(place -> code.path(place.file()).equals(path));
  }

  private List<Entity> atLine(SymbolName name) {
    int file = code.id(name.file());
    List<Symbol> symbols = file < 0 ? List.of() : code.facts(file).symbols();
    for (int index = 0; index < symbols.size(); index++) {
      if (symbols.get(index).isListed() && symbols.get(index).line() == name.line()) {
        return List.of(new References(code).entity(new SymbolRef(file, index)));
      }
    }
    return List.of();
  }

  /** Every entity with exactly this unqualified name. */
  private List<Entity> named(String name) {
    Map<String, List<SymbolRef>> groups = new LinkedHashMap<>();
    for (boolean tests : new boolean[] {false, true}) {
      for (int file = 0; file < code.size(); file++) {
        if (code.isTest(file) == tests && code.mayName(file, name)) {
          gather(file, name, groups);
        }
      }
    }
    List<Entity> entities = new ArrayList<>();
    for (List<SymbolRef> places : groups.values()) {
      entities.add(Entity.of(code, places));
    }
    return entities;
  }

  private void gather(int file, String name, Map<String, List<SymbolRef>> groups) {
    List<Symbol> symbols = code.symbols(file);
    Map<Integer, SymbolRef> prototypes = null;
    for (int index = 0; index < symbols.size(); index++) {
      if (symbols.get(index).name().equals(name) && symbols.get(index).isListed()) {
        prototypes = prototypes == null ? References.prototypes(code, file) : prototypes;
        SymbolRef place = new SymbolRef(file, index);
        SymbolRef declared = prototypes.getOrDefault(index, place);
        Symbol symbol = declared.in(code);
        boolean spansFiles = symbol.kind() == Kind.NAMESPACE && symbol.has(Trait.GLOBAL);
        String key = (spansFiles ? "" : declared.file()) + " " + declared.qualifiedName(code);
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(place);
      }
    }
  }

  /** The same name under other qualifiers, else names that are spelled nearly the same. */
  private List<Entity> near(SymbolName name) {
    List<Entity> near = named(name.name());
    if (near.isEmpty() && name.line() == 0) {
      List<Entity> elsewhere = new ArrayList<>();
      for (String other : NearNames.of(code, name.name())) {
        List<Entity> fitting =
            fitting(new SymbolName(name.file(), name.qualifiers(), other, name.isAbsolute()));
        near.addAll(fitting);
        elsewhere.addAll(fitting.isEmpty() ? named(other) : List.of());
      }
      near.addAll(elsewhere);
    }
    return near.subList(0, Math.min(near.size(), MAX_SUGGESTED));
  }

  /** A name that means this entity alone. */
  public String spelling(Entity entity) {
    SymbolRef place = entity.definition();
    return code.path(place.file()) + ":" + place.qualifiedName(code);
  }

  private String listing(List<Entity> entities) {
    StringBuilder text = new StringBuilder();
    for (Entity entity : entities.subList(0, Math.min(entities.size(), MAX_LISTED))) {
      Symbol symbol = entity.definition().in(code);
      text.append("\n  ").append(Texts.oneLine(spelling(entity)));
      text.append(" (").append(symbol.kind().name().toLowerCase(Locale.ROOT));
      text.append(", line ").append(symbol.line()).append(')');
    }
    int more = entities.size() - MAX_LISTED;
    return text + (more > 0 ? "\n  and " + more + " more" : "");
  }
}
