package repomap.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Parameter;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.model.Typing;

/**
 * Hashes, for each name in a file, all that the resolver can learn from the symbols of that name.
 * Positions and indexes stay out, so a moved or unrelated definition changes nothing.
 */
final class Fingerprints {
  private final FileFacts facts;

  /** For each symbol, a hash of its name and its place among namesakes, and its parents'. */
  private final long[] identities;

  private final long[] expressions;

  Fingerprints(FileFacts facts) {
    this.facts = facts;
    identities = new long[facts.symbols().size()];
    Map<Long, Integer> seen = new HashMap<>();
    for (int index = 0; index < identities.length; index++) {
      Symbol symbol = facts.symbols().get(index);
      long place = add(add(identity(symbol.parent()), symbol.name()), symbol.traits());
      place = add(place, symbol.kind().ordinal());
      int earlier = seen.getOrDefault(place, 0);
      seen.put(place, earlier + 1);
      identities[index] = add(place, earlier);
    }
    expressions = new long[facts.expressions().size()];
    for (int expression = 0; expression < expressions.length; expression++) {
      expressions[expression] = hashExpression(expression);
    }
  }

  Map<String, Long> byName() {
    Map<String, Long> prints = new HashMap<>();
    for (int index = 0; index < identities.length; index++) {
      Symbol symbol = facts.symbols().get(index);
      long print = hashSymbol(index, symbol);
      extend(prints, symbol.name(), print);
      if (symbol.has(Trait.CONSTRUCTOR)) {
        extend(prints, Keys.CONSTRUCTOR, print);
      }
    }
    List<String> wildcardNames = facts.wildcardNames();
    if (wildcardNames != null) {
      extend(prints, Symbol.WILDCARD, add(1, String.join(",", wildcardNames)));
    }
    return prints;
  }

  private static void extend(Map<String, Long> prints, String name, long print) {
    prints.put(name, add(prints.getOrDefault(name, 0L), print));
  }

  private long hashSymbol(int index, Symbol symbol) {
    Typing typing = symbol.typing();
    long hash =
        add(add(identities[index], expressions[typing.value()]), expressions[typing.owner()]);
    hash = add(hash, symbol.signature().qualifier());
    for (List<Integer> list : List.of(typing.bases(), typing.typeParameters())) {
      hash = add(hash, list.size());
      for (int expression : list) {
        hash = add(hash, expressions[expression]);
      }
    }
    for (Parameter parameter : symbol.signature().parameters()) {
      hash = add(add(hash, parameter.name()), parameter.typeText());
      hash = add(add(hash, parameter.form().ordinal()), expressions[parameter.type()]);
    }
    return hash;
  }

  private long hashExpression(int expression) {
    Expressions table = facts.expressions();
    int number = table.number(expression);
    long meaningOfNumber =
        switch (table.op(expression)) {
          case NAME, SYMBOL, THIS, SUPER, EXTENDED -> identity(number);
          case MODULE -> add(0, facts.imports().get(number).key());
          default -> number;
        };
    long hash = add(add(table.code(expression), table.name(expression)), meaningOfNumber);
    for (int i = 0; i < table.operandCount(expression); i++) {
      hash = add(hash, expressions[table.operand(expression, i)]);
    }
    return hash;
  }

  private long identity(int symbol) {
    return symbol == Symbol.FILE ? 0 : identities[symbol];
  }

  private static long add(long hash, String text) {
    long sum = hash;
    for (int i = 0; i < text.length(); i++) {
      sum = (sum ^ text.charAt(i)) * 0x100000001b3L + 0x632be59bd9b4e019L;
    }
    return add(sum, text.length());
  }

  private static long add(long hash, long value) {
    long mixed = (hash * 0x9e3779b97f4a7c15L + value + 1) * 0xbf58476d1ce4e5b9L;
    return mixed ^ mixed >>> 31;
  }
}
