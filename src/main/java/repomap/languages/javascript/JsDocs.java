package repomap.languages.javascript;

import repomap.syntax.Node;

/** Finds the JSDoc comment that belongs to a node. TypeScript files have none that count. */
final class JsDocs {
  private final byte[] text;
  private final boolean enabled;
  private JsDoc latest = JsDoc.NONE;
  private int latestStart = -1;

  JsDocs(byte[] text, boolean enabled) {
    this.text = text;
    this.enabled = enabled;
  }

  /** Whether an ASCII word occurs between two offsets. */
  static boolean mentions(byte[] text, int from, int to, String word) {
    char first = word.charAt(0);
    for (int at = from; at <= to - word.length(); at++) {
      if (text[at] == first) {
        int matched = 1;
        while (matched < word.length() && text[at + matched] == word.charAt(matched)) {
          matched++;
        }
        if (matched == word.length()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The comment of a declaration, or of the statement or member that holds it. */
  JsDoc about(Node node) {
    return enabled ? directlyBefore(Syntax.holder(node)) : JsDoc.NONE;
  }

  /** A function's comment may also stand directly before it. */
  JsDoc aboutFunction(Node function) {
    JsDoc own = directlyBefore(function);
    return own.isEmpty() ? about(function) : own;
  }

  /** The comment before a node's first token, as a cast's is. */
  JsDoc before(Node node) {
    Node outermost = node;
    while (enabled && outermost.parent().id() == outermost.id() - 1 && outermost.id() > 0) {
      outermost = outermost.parent();
    }
    return directlyBefore(outermost);
  }

  JsDoc directlyBefore(Node node) {
    for (int id = node.id() - 1; enabled && id > 0 && node.tree().node(id).isComment(); id--) {
      Node comment = node.tree().node(id);
      if (isJsDoc(comment)) {
        JsDoc doc = read(comment);
        return doc.declaresTypes() ? JsDoc.NONE : doc;
      }
    }
    return JsDoc.NONE;
  }

  JsDoc read(Node comment) {
    if (!enabled || !isJsDoc(comment)) {
      return JsDoc.NONE;
    }
    if (comment.start() != latestStart) {
      latestStart = comment.start();
      latest = JsDoc.parse(text, comment);
    }
    return latest;
  }

  private boolean isJsDoc(Node comment) {
    int start = comment.start();
    return comment.end() - start > 5 && text[start + 1] == '*' && text[start + 2] == '*';
  }
}
