package repomap.languages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Node;
import repomap.syntax.Tree;

/**
 * Saves a file's declarations from code that its grammar cannot read. Where an error has spilled
 * out of a function's braces, the bodies that do not parse by themselves are left out.
 *
 * @param typeKeywords those that start a declaration whose braces hold declarations
 * @param codeKeywords those that start one whose braces hold code
 * @param prefixes each makes a whole file of one sort of braces that follow it
 */
public record Bodies(Set<String> typeKeywords, Set<String> codeKeywords, List<String> prefixes) {
  private static final Pattern TOKEN = Pattern.compile("[.:]?+\\w++|[(\\[{]");

  private record Span(int start, int end) {}

  public Tree parse(Rewrite rewrite, Grammar grammar) throws UnmappableException {
    Tree tree = rewrite.parse(grammar);
    List<Span> bodies = tree.errorBytes() == 0 ? List.of() : find(rewrite);
    if (bodies.isEmpty() || holdErrors(bodies, tree)) {
      return tree;
    }
    boolean changed = false;
    for (Span body : bodies) {
      boolean readable = false;
      for (String prefix : prefixes) {
        readable = readable || rewrite.parsesAlone(grammar, prefix, body.start, body.end);
      }
      if (!readable) {
        rewrite.blank(body.start + 1, body.end - 1);
        changed = true;
      }
    }
    return changed ? rewrite.parse(grammar) : tree;
  }

  /** The outermost braces that hold code, in order. */
  private List<Span> find(Rewrite rewrite) {
    List<Span> bodies = new ArrayList<>();
    String code = rewrite.code();
    Matcher token = TOKEN.matcher(code);
    boolean type = false;
    for (int at = 0; at < code.length() && token.find(at); ) {
      String text = token.group();
      at = token.end();
      if (text.equals("{") && type) {
        type = false;
      } else if (Rewrite.nesting(text.charAt(0)) > 0) {
        at = rewrite.closing(token.start());
        if (text.equals("{") && at > token.end() && code.charAt(at - 1) == '}') {
          bodies.add(new Span(token.start(), at));
        }
      } else {
        type = typeKeywords.contains(text) || (type && !codeKeywords.contains(text));
      }
    }
    return bodies;
  }

  /** Whether each error lies in one body, and each body's braces close each other in the tree. */
  private static boolean holdErrors(List<Span> bodies, Tree tree) {
    int next = 0;
    for (int id = 0; id < tree.size(); id++) {
      Node node = tree.node(id);
      while (next < bodies.size() && bodies.get(next).end <= node.start()) {
        next++;
      }
      Span body = next < bodies.size() ? bodies.get(next) : new Span(Integer.MAX_VALUE, 0);
      if (node.is("ERROR") && (node.start() <= body.start || node.end() >= body.end)) {
        return false;
      }
      if (node.is("{") && node.start() == body.start && closer(node).end() != body.end) {
        return false;
      }
    }
    return true;
  }

  private static Node closer(Node opener) {
    Node node = opener;
    while (node.exists() && !node.is("}")) {
      node = node.next();
    }
    return node;
  }
}
