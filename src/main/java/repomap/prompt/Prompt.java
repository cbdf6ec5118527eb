package repomap.prompt;

import java.util.ArrayList;
import java.util.List;
import repomap.render.Passage;

/** The map for one request. Tokens are counted only if {@link #chunks} is asked for. */
public final class Prompt {
  private final List<List<Passage>> chunks;
  private final int cached;
  private final Counting counting;

  /** {@code cached} is how many chunks, from the first, are as they were the last time. */
  Prompt(List<List<Passage>> chunks, int cached, Counting counting) {
    this.chunks = chunks;
    this.cached = cached;
    this.counting = counting;
  }

  /** All of it, with a comment line between each two chunks. */
  public String text() {
    return Passage.join(divided(chunks));
  }

  static List<Passage> divided(List<List<Passage>> chunks) {
    List<Passage> all = new ArrayList<>(chunks.get(0));
    for (int i = 1; i < chunks.size(); i++) {
      all.add(Passage.note("# --- chunk " + (i + 1) + " of " + chunks.size() + " ---\n"));
      all.addAll(chunks.get(i));
    }
    return all;
  }

  /** The text of each chunk. */
  public List<String> contents() {
    return chunks.stream().map(Passage::join).toList();
  }

  public List<Chunk> chunks() {
    counting.prepare(chunks.stream().flatMap(List::stream).toList());
    List<Chunk> made = new ArrayList<>();
    for (List<Passage> chunk : chunks) {
      List<String> files =
          chunk.stream().map(Passage::file).filter(file -> !file.isEmpty()).distinct().toList();
      made.add(new Chunk(Passage.join(chunk), files, counting.count(chunk), made.size() < cached));
    }
    counting.save();
    return made;
  }
}
