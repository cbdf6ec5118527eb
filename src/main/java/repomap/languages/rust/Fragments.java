package repomap.languages.rust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.SourceFile;
import repomap.model.UnmappableException;
import repomap.syntax.Node;
import repomap.syntax.Tree;

/**
 * Parses what stands inside macro invocations, which the grammar leaves as tokens. All of a file's
 * are parsed at once, in a copy that is blank around them, so every offset stays true and a fault
 * in one leaves the file's own tree alone.
 */
final class Fragments {
  /** How many invocations, each inside the last, are read. */
  private static final int MAX_DEPTH = 4;

  /** Macros whose tokens are not this program's code. */
  private static final Set<String> QUOTATIONS =
      Set.of("quote", "quote_spanned", "parse_quote", "stringify", "cfg", "Token");

  private static final Set<String> ITEM_STARTS =
      Set.of("#", "pub", "static", "fn", "struct", "enum", "impl", "use", "mod", "type", "trait");

  /** By the offset of the opening bracket. */
  private final Map<Integer, Node> parsed = new HashMap<>();

  Fragments(SourceFile file, Node root) throws UnmappableException {
    List<Node> pending = new ArrayList<>();
    gather(root, pending);
    for (int depth = 0; depth < MAX_DEPTH && !pending.isEmpty(); depth++) {
      byte[] copy = new byte[pending.get(pending.size() - 1).end() + 1];
      Arrays.fill(copy, (byte) ' ');
      copy[copy.length - 1] = ';';
      Map<Integer, Integer> ends = new HashMap<>();
      for (Node invocation : pending) {
        transcribe(invocation, file.text(), copy);
        ends.put(invocation.child("token_tree").start(), invocation.end());
      }
      pending = accept(Extractor.GRAMMAR.parse(copy, file.limits()), ends);
    }
  }

  /** The tuple, array or block that an invocation's brackets hold, or an absent node. */
  Node of(Node invocation) {
    return parsed.getOrDefault(invocation.child("token_tree").start(), invocation.field("none"));
  }

  static Node nameOf(Node invocation) {
    return invocation.field("macro").field("name").or(invocation.field("macro"));
  }

  static boolean isQuotation(Node name) {
    return QUOTATIONS.contains(name.text());
  }

  /** The invocations that could name something. */
  private static void gather(Node root, List<Node> invocations) {
    for (int id = root.id(); id < root.after(); id++) {
      Node node = root.tree().node(id);
      if (node.is("macro_invocation")) {
        Node tokens = node.child("token_tree");
        boolean plain = !tokens.has("identifier") && !tokens.has("token_tree");
        if (!plain && tokens.end() == node.end() && !isQuotation(nameOf(node))) {
          invocations.add(node);
        }
        id = node.after() - 1;
      }
    }
  }

  private static void transcribe(Node invocation, byte[] text, byte[] copy) {
    Node tokens = invocation.child("token_tree");
    System.arraycopy(text, tokens.start(), copy, tokens.start(), tokens.end() - tokens.start());
    copy[invocation.start()] = ';';
    boolean branches = nameOf(invocation).textIs("cfg_if");
    if (branches || ITEM_STARTS.contains(tokens.first().next().kind())) {
      copy[tokens.start()] = '{';
      copy[tokens.end() - 1] = '}';
    }
    // The items of all the branches of `cfg_if!` stand side by side.
    for (Node token = tokens.first(); branches && token.exists(); token = token.next()) {
      if (token.textIs("if") || token.textIs("else")) {
        Arrays.fill(copy, token.start(), token.end(), (byte) ' ');
      } else if (token.first().is("{")) {
        copy[token.start()] = ' ';
        copy[token.end() - 1] = ' ';
      }
    }
  }

  /** Keeps the fragments that parsed cleanly, and returns the invocations inside them. */
  private List<Node> accept(Tree tree, Map<Integer, Integer> ends) {
    List<Node> inner = new ArrayList<>();
    for (int id = 1; id < tree.size(); id++) {
      Node node = tree.node(id);
      boolean bracketed =
          node.is("block")
              || node.is("array_expression")
              || node.is("tuple_expression")
              || node.is("parenthesized_expression");
      if (bracketed && ends.getOrDefault(node.start(), -1) == node.end()) {
        if (isClean(node)) {
          parsed.put(node.start(), node);
          gather(node, inner);
        }
        id = node.after() - 1;
      }
    }
    return inner;
  }

  private static boolean isClean(Node fragment) {
    for (int id = fragment.id(); id < fragment.after(); id++) {
      Node node = fragment.tree().node(id);
      // The parser makes up an empty node for what is missing, which a last semicolon may be.
      if (node.is("ERROR")
          || (node.start() == node.end() && !node.is(";") && node.kind().endsWith("identifier"))) {
        return false;
      }
    }
    return true;
  }
}
