package repomap.prompt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import repomap.budget.Extent;
import repomap.store.Decoder;
import repomap.store.Encoder;
import repomap.tiers.Placement;

/**
 * What is remembered between runs for one kind of request.
 *
 * @param printed a hash of each chunk that the last run gave
 * @param placement null unless the chunks are tiers
 * @param pinned under a budget, what the placement holds of each file; null for all of every file
 * @param copied whether it was written for another folder, and so perhaps forged
 */
record Memory(
    List<Long> printed,
    @Nullable Placement placement,
    @Nullable Map<String, Extent> pinned,
    boolean copied) {
  static final Memory NONE = of(null, null);

  static Memory of(@Nullable Placement placement, @Nullable Map<String, Extent> pinned) {
    return new Memory(List.of(), placement, pinned, false);
  }

  Memory withPrinted(List<Long> hashes) {
    return new Memory(hashes, placement, pinned, copied);
  }

  /** A placement changes only when a block does. */
  boolean saysTheSame(Memory other) {
    return copied == other.copied
        && printed.equals(other.printed)
        && Objects.equals(pinned, other.pinned)
        && Objects.equals(traces(), other.traces());
  }

  private @Nullable Map<String, Placement.Trace> traces() {
    return placement == null ? null : placement.traces();
  }

  void write(Encoder out, boolean frozen) {
    out.number(printed.size());
    printed.forEach(out::wide);
    out.flag(placement != null);
    if (placement != null) {
      placement.write(out, frozen);
    }
    out.flag(pinned != null);
    if (pinned != null) {
      out.number(pinned.size());
      pinned.forEach(
          (path, extent) ->
              out.string(path).flag(extent.whole()).numbers(List.copyOf(extent.rows())));
    }
  }

  static Memory read(Decoder in, boolean own) {
    List<Long> printed = in.list(in::wide);
    Placement placement = in.flag() ? Placement.read(in) : null;
    Map<String, Extent> pinned = in.flag() ? new LinkedHashMap<>() : null;
    for (int left = pinned == null ? 0 : in.count(); pinned != null && left > 0; left--) {
      pinned.put(in.string(), new Extent(in.flag(), new TreeSet<>(in.numbers())));
    }
    return new Memory(printed, placement, pinned, !own);
  }
}
