package repomap.lsp;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import repomap.model.InputException;

/** The texts of the files that the editor has open, by path from the root. */
final class Buffers {
  private final Map<String, String> texts = new HashMap<>();

  Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }

  void open(String path, String text) {
    texts.put(path, text);
  }

  void close(String path) {
    texts.remove(path);
  }

  /** A change without a range gives the whole text. */
  void change(String path, TextDocumentContentChangeEvent change) {
    String text = texts.get(path);
    if (change.getRange() == null) {
      texts.put(path, change.getText());
    } else if (text == null) {
      throw new InputException(path + ": changed, but not open");
    } else {
      int start = offset(text, change.getRange().getStart());
      int end = Math.max(start, offset(text, change.getRange().getEnd()));
      texts.put(path, text.substring(0, start) + change.getText() + text.substring(end));
    }
  }

  /** Lines end with CR, LF or both. Past the end of a line or of the text is that end. */
  private static int offset(String text, Position position) {
    int at = 0;
    for (int line = 0; line < position.getLine() && at < text.length(); line++) {
      at = lineEnd(text, at);
      at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
    }
    return at + Math.min(Math.max(0, position.getCharacter()), lineEnd(text, at) - at);
  }

  private static int lineEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
