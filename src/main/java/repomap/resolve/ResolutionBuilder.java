package repomap.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.model.IntSet;
import repomap.model.Link;
import repomap.model.Outgoing;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.Target;

/** Gathers a file's links, and names each of their targets once. */
public final class ResolutionBuilder {
  private final List<Link> links = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();
  private final Map<String, Map<Integer, Integer>> targetIndexes = new HashMap<>();

  /** Adds a link, in source order, to a listed symbol of a file. */
  public void link(
      String name, int line, int column, Role role, int enclosing, Unit unit, int symbol) {
    Map<Integer, Integer> ofFile = targetIndexes.get(unit.path());
    if (ofFile == null) {
      ofFile = new HashMap<>();
      targetIndexes.put(unit.path(), ofFile);
    }
    Integer index = ofFile.get(symbol);
    if (index == null) {
      index = targets.size();
      ofFile.put(symbol, index);
      targets.add(target(unit, symbol, 0));
    }
    if (role.isUse() && targets.get(index).firstLine() == 0) {
      targets.set(index, target(unit, symbol, line));
    }
    links.add(new Link(name, line, column, role, enclosing, index));
  }

  private static Target target(Unit unit, int index, int firstLine) {
    Symbol symbol = unit.symbol(index);
    return new Target(
        unit.path(),
        symbol.name(),
        unit.ids().ordinal(index),
        unit.facts().ownerName(index),
        firstLine);
  }

  public Resolution finish(List<String> importedFiles, List<String> packages, IntSet asked) {
    return new Resolution(new Outgoing(importedFiles, packages, targets), links, asked);
  }
}
