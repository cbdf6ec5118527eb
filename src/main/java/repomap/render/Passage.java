package repomap.render;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.source.PathOrder;

/**
 * Whole lines that stand together in a map: a file's block, or the map's own words.
 *
 * @param file empty for the map's own words
 * @param text ends in a line feed
 */
public record Passage(String file, String text) {
  public static final Comparator<Passage> BY_FILE =
      Comparator.comparing(Passage::file, PathOrder.CODE_POINTS);

  public static Passage note(String text) {
    return new Passage("", text);
  }

  /** The passages with an empty line between each two. */
  public static String join(List<Passage> passages) {
    return String.join("\n", passages.stream().map(Passage::text).toList());
  }

  /** In characters. */
  public static long size(Collection<Passage> passages) {
    long size = 0;
    for (Passage passage : passages) {
      size += passage.text.length();
    }
    return size;
  }

  // The generated equals links through method handles, which takes longer than comparing all.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Passage that && file.equals(that.file) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return file.hashCode() * 31 + text.hashCode();
  }
}
