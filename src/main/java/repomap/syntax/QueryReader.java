package repomap.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import repomap.syntax.QueryPattern.Condition;
import repomap.syntax.QueryPattern.Rule;

/** Reads the part of tree-sitter's query syntax that {@link Query} documents. */
final class QueryReader {
  private final String name;
  private final String source;
  private final List<Condition> conditions = new ArrayList<>();
  private int at;

  QueryReader(String name, String source) {
    this.name = name;
    this.source = source;
  }

  List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    while (peek() != 0) {
      conditions.clear();
      int start = at;
      boolean grouped = take('(') && (peek() == '(' || peek() == '[');
      at = grouped ? at : start;
      QueryPattern root = pattern(false);
      while (grouped && !take(')')) {
        condition();
      }
      if (root.captures().isEmpty()) {
        throw fault("a pattern's root needs a capture");
      }
      rules.add(new Rule(root, List.copyOf(conditions)));
    }
    return rules;
  }

  private QueryPattern pattern(boolean anchored) {
    String field = "";
    if (Character.isLetter(peek())) {
      field = word();
      expect(':');
    }
    List<QueryPattern> alternatives = new ArrayList<>();
    List<QueryPattern> children = new ArrayList<>();
    List<String> absentFields = new ArrayList<>();
    String kind = QueryPattern.ANY;
    boolean named = take('(');
    if (named) {
      kind = word();
      children(children, absentFields);
    } else if (take('[')) {
      while (!take(']')) {
        alternatives.add(pattern(false));
      }
    } else if (peek() == '"') {
      kind = string();
    } else {
      expect('_');
    }
    boolean optional = take('?');
    List<String> captures = new ArrayList<>();
    while (take('@')) {
      captures.add(word());
    }
    return new QueryPattern(
        kind,
        named,
        field,
        optional,
        anchored,
        false,
        alternatives,
        children,
        absentFields,
        captures);
  }

  private void children(List<QueryPattern> children, List<String> absentFields) {
    boolean anchored = false;
    while (!take(')')) {
      if (take('.')) {
        anchored = true;
      } else if (take('!')) {
        absentFields.add(word());
      } else if (source.startsWith("(#", at)) {
        condition();
      } else {
        children.add(pattern(anchored));
        anchored = false;
      }
    }
    if (anchored && !children.isEmpty()) {
      children.add(children.remove(children.size() - 1).asLast());
    }
  }

  private void condition() {
    expect('(');
    expect('#');
    String operator = word();
    expect('?');
    expect('@');
    String capture = word();
    List<String> arguments = new ArrayList<>();
    while (!take(')')) {
      arguments.add(string());
    }
    boolean negated = operator.startsWith("not-");
    Predicate<String> test =
        switch (negated ? operator.substring("not-".length()) : operator) {
          case "eq", "any-of" -> new HashSet<>(arguments)::contains;
          case "match" -> Pattern.compile(arguments.get(0)).asPredicate();
          default -> throw fault("unknown predicate #" + operator + "?");
        };
    conditions.add(new Condition(capture, negated ? test.negate() : test));
  }

  private String word() {
    peek();
    int start = at;
    while (at < source.length()
        && (Character.isLetterOrDigit(source.charAt(at))
            || "_-.".indexOf(source.charAt(at)) >= 0)) {
      at++;
    }
    if (at == start) {
      throw fault("expected a name");
    }
    return source.substring(start, at).intern();
  }

  private String string() {
    expect('"');
    StringBuilder text = new StringBuilder();
    for (; source.charAt(at) != '"'; at++) {
      text.append(source.charAt(source.charAt(at) == '\\' ? ++at : at));
    }
    at++;
    return text.toString().intern();
  }

  /** The next character past spaces and comments, or 0 at the end. */
  private char peek() {
    boolean comment = false;
    for (; at < source.length(); at++) {
      char c = source.charAt(at);
      comment = c == ';' || (comment && c != '\n');
      if (!comment && c > ' ') {
        return c;
      }
    }
    return 0;
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char wanted) {
    if (!take(wanted)) {
      throw fault("expected " + wanted);
    }
  }

  private IllegalArgumentException fault(String message) {
    long line = source.substring(0, at).chars().filter(c -> c == '\n').count() + 1;
    return new IllegalArgumentException(name + ":" + line + ": " + message);
  }
}
