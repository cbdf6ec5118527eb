package repomap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.prompt.Chunk;

/** Reads a printed map as a model is told to, with aliases spelled out. */
public final class MapText {
  private static final Pattern ALIAS = Pattern.compile("(@\\d/)=(\\S+)");
  private static final Pattern HEADER = Pattern.compile("(\".+\"|[^\\s#]\\S*):( ←\\d+| removed)?");

  private MapText() {}

  public static String join(List<Chunk> chunks) {
    return String.join("\n", chunks.stream().map(Chunk::content).toList());
  }

  /** By path; a later block replaces an earlier one. */
  public static Map<String, String> blocks(String map) {
    Map<String, String> blocks = new TreeMap<>();
    paragraphs(map).forEach(block -> blocks.put(block.getKey(), block.getValue()));
    blocks.values().removeIf(block -> block.endsWith(": removed"));
    return blocks;
  }

  /** By path; a repeated header continues a block. Ditto marks and broken lists are undone. */
  public static Map<String, String> continuedBlocks(String map) {
    Map<String, String> blocks = new TreeMap<>();
    for (Map.Entry<String, String> block : paragraphs(map)) {
      List<String> lines = new ArrayList<>(block.getValue().lines().toList());
      for (int i = 1; i < lines.size(); i++) {
        String above = lines.get(i - 1);
        if (lines.get(i).endsWith("←″")) {
          assertThat(i).as("a ditto mark under a header").isGreaterThan(1);
          lines.set(i, lines.get(i).replace("←″", above.substring(above.lastIndexOf('←'))));
        }
      }
      blocks.merge(
          block.getKey(),
          String.join("\n", lines),
          (first, next) -> first + next.substring(next.indexOf('\n')));
    }
    blocks.replaceAll((path, block) -> joinLists(joinLists(block, "\ni "), "\ni→ "));
    return blocks;
  }

  private static String joinLists(String block, String start) {
    int end = block.indexOf(start) + 1;
    return end == 0 ? block : block.substring(0, end) + block.substring(end).replace(start, ",");
  }

  /** The legend's aliases, as in {@code @1/} to {@code app/}. */
  public static Map<String, String> aliases(String map) {
    Map<String, String> aliases = new TreeMap<>();
    ALIAS.matcher(map).results().forEach(alias -> aliases.put(alias.group(1), alias.group(2)));
    return aliases;
  }

  private static List<Map.Entry<String, String>> paragraphs(String map) {
    String spelled = map;
    for (Map.Entry<String, String> alias : aliases(map).entrySet()) {
      spelled = spelled.replace(alias.getKey(), alias.getValue());
    }
    List<Map.Entry<String, String>> blocks = new ArrayList<>();
    for (String paragraph : spelled.strip().split("\n\n+")) {
      Matcher header = HEADER.matcher(paragraph.lines().findFirst().orElse(""));
      if (header.matches()) {
        blocks.add(Map.entry(header.group(1), paragraph));
      }
    }
    return blocks;
  }
}
