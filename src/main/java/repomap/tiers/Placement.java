package repomap.tiers;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import repomap.graph.Codebase;
import repomap.render.Aliases;
import repomap.render.Head;
import repomap.render.Passage;
import repomap.render.Quoting;
import repomap.store.Decoder;
import repomap.store.Encoder;

/**
 * Which chunk holds what, and what has been learned of how often each block changes.
 *
 * @param chunks each in path order, without the legend
 * @param carried for each frozen chunk, what not rewriting it has cost since it was written
 */
public record Placement(
    Head head, List<List<Passage>> chunks, Map<String, Trace> traces, List<Double> carried) {

  /**
   * One block when it was last seen.
   *
   * @param heat the chance that the next change to the map changes it
   */
  public record Trace(long hash, float heat) {}

  /** Whether it has each traced file once in so many chunks, and only real folders as aliases. */
  boolean isSound(int count, Codebase code) {
    List<String> files =
        chunks.stream()
            .flatMap(List::stream)
            .map(Passage::file)
            .filter(file -> !file.isEmpty())
            .toList();
    List<String> prefixes = head.aliases().prefixes();
    return chunks.size() == count
        && files.size() == traces.size()
        && traces.keySet().equals(new HashSet<>(files))
        && prefixes.size() <= Aliases.MAX
        && prefixes.stream()
            .allMatch(
                prefix ->
                    prefix.endsWith("/")
                        && Quoting.path(prefix).equals(prefix)
                        && holdsFiles(prefix, code));
  }

  static boolean holdsFiles(String prefix, Codebase code) {
    return IntStream.range(0, code.size()).anyMatch(id -> code.path(id).startsWith(prefix));
  }

  /** Only frozen chunks need their text: the others are printed from the index. */
  public void write(Encoder out, boolean withText) {
    out.strings(head.aliases().prefixes()).flag(head.extraPrefixes()).number(chunks.size());
    for (List<Passage> chunk : chunks) {
      out.number(chunk.size());
      chunk.forEach(passage -> out.string(passage.file()).string(withText ? passage.text() : ""));
    }
    out.number(traces.size());
    traces.forEach(
        (path, trace) -> out.string(path).wide(trace.hash).fixed(Float.floatToIntBits(trace.heat)));
    out.number(carried.size());
    carried.forEach(cost -> out.wide(Double.doubleToLongBits(cost)));
  }

  public static Placement read(Decoder in) {
    Head head = new Head(new Aliases(in.strings()), in.flag());
    List<List<Passage>> chunks =
        in.list(() -> in.list(() -> new Passage(in.string(), in.string())));
    Map<String, Trace> traces = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      traces.put(in.string(), new Trace(in.wide(), Float.intBitsToFloat(in.fixed())));
    }
    return new Placement(head, chunks, traces, in.list(() -> Double.longBitsToDouble(in.wide())));
  }
}
