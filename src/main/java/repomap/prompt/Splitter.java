package repomap.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import repomap.model.InputException;
import repomap.render.Passage;
import repomap.tokens.TokenCounter;

/** Cuts a map into chunks of at most so many tokens, between blocks wherever a block fits one. */
final class Splitter {
  private static final String DITTO = " ←″\n";

  /** A path or name in a list, quoted or not, or the count that ends a folder's line. */
  private static final Pattern ITEM =
      Pattern.compile("\\+\\d+ files?|\"(?:[^\"\\\\]++|\\\\.)*+\"|[^, \\n]++");

  /** Without the empty line after it, the end of a chunk can take a token or two more. */
  private static final int SLACK = 2;

  private final int most;
  private final TokenCounter counter;
  private final Set<String> shortened = new TreeSet<>();

  Splitter(int most, TokenCounter counter) {
    this.most = most;
    this.counter = counter;
  }

  /** The first passage is the legend. */
  List<List<Passage>> split(List<Passage> passages) {
    shortened.clear();
    int legend = size(passages.get(0).text());
    if (legend > most) {
      throw tooSmall("the legend, which takes " + legend);
    }
    List<List<Passage>> chunks = new ArrayList<>();
    long used = 0;
    for (Passage passage : passages) {
      for (Passage part : parts(passage)) {
        int tokens = counter.count(part);
        if (chunks.isEmpty() || used + tokens + SLACK > most) {
          chunks.add(new ArrayList<>());
          used = 0;
        }
        chunks.get(chunks.size() - 1).add(part);
        used += tokens;
      }
    }
    return chunks;
  }

  /** The files of which the last split had to cut a row short. */
  Set<String> shortened() {
    return shortened;
  }

  private int size(String text) {
    return counter.count(text);
  }

  /** The passage if it fits a chunk; else parts that do, a block's each under its header. */
  private List<Passage> parts(Passage passage) {
    if (counter.count(passage) + SLACK <= most || size(passage.text()) <= most) {
      return List.of(passage);
    }
    List<String> lines = passage.text().lines().map(line -> line + "\n").toList();
    String header = passage.file().isEmpty() ? "" : lines.get(0);
    int room = most - size(header);
    if (room < size("…\n")) {
      throw tooSmall("the header of " + passage.file());
    }
    List<Passage> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    String sites = "";
    int used = 0;
    for (String line : lines.subList(header.isEmpty() ? 0 : 1, lines.size())) {
      int arrow = line.lastIndexOf(" ←");
      boolean ditto = line.endsWith(DITTO);
      sites = ditto || arrow < 0 ? sites : line.substring(arrow);
      boolean fits =
          part.length() > 0
              && used + size(line) <= room
              && !(ditto && part.indexOf("…\n", part.length() - 2) >= 0);
      // A ditto mark never crosses a header.
      for (String piece :
          fits
              ? List.of(line)
              : pieces(ditto ? line.substring(0, arrow) + sites : line, room, passage.file())) {
        if (used + size(piece) > room) {
          parts.add(new Passage(passage.file(), header + part));
          part.setLength(0);
          used = 0;
        }
        part.append(piece);
        used += size(piece);
      }
    }
    parts.add(new Passage(passage.file(), header + part));
    return parts;
  }

  /** The line if it fits; else a list as several lines, and anything else cut short. */
  private List<String> pieces(String line, int room, String file) {
    if (size(line) <= room) {
      return List.of(line);
    }
    if (!file.isEmpty() && !line.startsWith("i ") && !line.startsWith("i→ ")) {
      return List.of(shorten(line, room, file));
    }
    List<String> items = ITEM.matcher(line).results().map(MatchResult::group).toList();
    List<String> pieces = new ArrayList<>();
    String piece = items.get(0);
    for (String item : items.subList(1, items.size())) {
      boolean first = piece.equals(items.get(0));
      String longer = piece + (first || file.isEmpty() ? " " : ",") + item;
      if (first || size(longer + "\n") <= room) {
        piece = longer;
      } else {
        pieces.add(shorten(piece + "\n", room, file));
        piece = items.get(0) + " " + item;
      }
    }
    pieces.add(shorten(piece + "\n", room, file));
    return pieces;
  }

  private String shorten(String line, int room, String file) {
    String cut = line;
    for (int tokens = size(cut); tokens > room; tokens = size(cut)) {
      int kept = (int) ((long) (cut.codePointCount(0, cut.length()) - 2) * room / tokens);
      cut = cut.substring(0, cut.offsetByCodePoints(0, kept)) + "…\n";
      shortened.add(file.isEmpty() ? "the list of folders" : file);
    }
    return cut;
  }

  private InputException tooSmall(String what) {
    return new InputException("a chunk of " + most + " tokens is too small for " + what);
  }
}
