package repomap.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repomap.model.UnmappableException;

/** The yes-or-no attributes that the root's {@code .gitattributes} gives to files. */
public final class GitAttributes {
  private static final String NAME = ".gitattributes";
  private static final long MAX_BYTES = 16 << 20;

  /** {@code value} is null where the line takes the attribute back with {@code !}. */
  private record Rule(IgnoreRule pattern, @Nullable Boolean value) {}

  private final Map<String, List<Rule>> rules = new HashMap<>();

  private GitAttributes() {}

  /** A file that cannot be read is reported, and counts as empty. */
  public static GitAttributes read(Path root, Consumer<String> warnings) {
    GitAttributes attributes = new GitAttributes();
    try {
      if (Files.exists(root.resolve(NAME))) {
        SourceText.text(SourceReader.read(root, NAME, MAX_BYTES)).lines().forEach(attributes::add);
      }
    } catch (UnmappableException e) {
      warnings.accept(NAME + ": not applied: " + e.detail());
    }
    return attributes;
  }

  private void add(String line) {
    String[] words = line.strip().split("\\s+", 0);
    IgnoreRule pattern = IgnoreRule.parse(words[0], false);
    for (int i = 1; pattern != null && !pattern.isNegated() && i < words.length; i++) {
      String word = words[i];
      Boolean value =
          word.startsWith("!")
              ? null
              : (Boolean) !(word.startsWith("-") || word.endsWith("=false"));
      String name = word.replaceAll("^[-!]|=.*", "");
      rules.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Rule(pattern, value));
    }
  }

  /** What the last line that speaks of the attribute says for a file; null if there is none. */
  public @Nullable Boolean value(String path, String attribute) {
    List<Rule> lines = rules.getOrDefault(attribute, List.of());
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (lines.get(i).pattern().matches(path, 0, path.lastIndexOf('/') + 1, false)) {
        return lines.get(i).value();
      }
    }
    return null;
  }
}
