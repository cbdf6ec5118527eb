package repomap.mcp;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import repomap.index.Index;
import repomap.render.Quoting;
import repomap.render.SignatureHash;
import repomap.source.PathOrder;

/**
 * The mapped files at one moment, as the text that is saved: a version line, then for each file the
 * hash of its signatures, that of its content, and its path.
 */
record State(String text) {
  static final String HEADER = "repomap state 1\n";

  private static final int HASHES_LENGTH = 2 * (SignatureHash.DIGITS + 1);

  static State of(Index index) {
    StringBuilder text = new StringBuilder(HEADER);
    index
        .signatureHashes()
        .forEach(
            (path, hash) ->
                text.append(hash)
                    .append(' ')
                    .append(HexFormat.of().toHexDigits(index.entry(index.id(path)).version()))
                    .append(' ')
                    .append(Quoting.pathInList(path))
                    .append('\n'));
    return new State(text.toString());
  }

  /** It is a hash of the text, so a damaged or forged file is never taken for a state. */
  String id() {
    return SignatureHash.ofText(text);
  }

  /** A letter and a path for each file that differs, in path order. */
  List<String> changesSince(State earlier) {
    Map<String, String> before = earlier.hashes();
    Map<String, String> now = hashes();
    Map<String, String> letters = new TreeMap<>(PathOrder.CODE_POINTS);
    before.keySet().stream()
        .filter(path -> !now.containsKey(path))
        .forEach(path -> letters.put(path, "D"));
    now.forEach(
        (path, hashes) -> {
          String old = before.get(path);
          if (!hashes.equals(old)) {
            letters.put(
                path,
                old == null
                    ? "A"
                    : old.regionMatches(0, hashes, 0, SignatureHash.DIGITS) ? "B" : "M");
          }
        });
    return letters.entrySet().stream()
        .map(change -> change.getValue() + " " + change.getKey())
        .toList();
  }

  private Map<String, String> hashes() {
    Map<String, String> hashes = new HashMap<>();
    text.lines()
        .filter(line -> line.length() > HASHES_LENGTH)
        .forEach(
            line -> hashes.put(line.substring(HASHES_LENGTH), line.substring(0, HASHES_LENGTH)));
    return hashes;
  }
}
