package repomap.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded edits of source text, of the sorts that people and their editors make. */
public final class Mutations {
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w{2,}");
  private static final String PUNCTUATION = "(){}[]<>\"'`#@:;,.*/\\=\n";

  private Mutations() {}

  /** An edit of whole lines or names, which as a rule leaves code that parses. */
  public static String edit(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    List<String> words = WORD.matcher(text).results().map(MatchResult::group).toList();
    if (words.isEmpty()) {
      return text + "\n";
    }
    int line = random.nextInt(lines.size());
    String word = words.get(random.nextInt(words.size()));
    switch (random.nextInt(6)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(line, "");
      case 2 -> lines.add(line, lines.get(random.nextInt(lines.size())));
      case 3 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 4 ->
          lines.set(
              line,
              WORD.matcher(lines.get(line))
                  .replaceAll(m -> random.nextInt(3) == 0 ? word : m.group()));
      default -> lines.replaceAll(old -> old.replaceAll("\\b" + word + "\\b", word + "2"));
    }
    return String.join("\n", lines) + "\n";
  }

  /** An edit of single characters, which as a rule leaves code that does not. */
  public static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text + " ");
    for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
      int at = random.nextInt(damaged.length());
      switch (random.nextInt(8)) {
        case 0 -> damaged.setLength(at + 1);
        case 1, 2, 3 ->
            damaged.delete(at, Math.min(damaged.length() - 1, at + 1 + random.nextInt(12)));
        default -> damaged.insert(at, PUNCTUATION.charAt(random.nextInt(PUNCTUATION.length())));
      }
    }
    return damaged.toString();
  }
}
