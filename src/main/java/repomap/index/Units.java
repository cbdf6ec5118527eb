package repomap.index;

import java.lang.ref.WeakReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import repomap.languages.Language;
import repomap.languages.Languages;
import repomap.resolve.Unit;
import repomap.store.Blob;
import repomap.store.Entry;
import repomap.store.FactsCodec;
import repomap.store.Section;

/** Keeps the most recently used files' facts decoded, within a share of the heap. Thread-safe. */
final class Units {
  /** Decoded facts take about twelve times their stored size; they may fill a third of the heap. */
  private final long capacity = Runtime.getRuntime().maxMemory() / 36;

  /** The blob is held weakly: it would keep its pack open after that has been replaced. */
  private record Kept(WeakReference<Blob> facts, int weight, Unit unit) {}

  private final Map<String, Kept> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long weight;

  Unit get(Entry entry) {
    Blob facts = entry.blob(Section.FACTS);
    synchronized (this) {
      Kept kept = recent.get(entry.path());
      if (kept != null && kept.facts().refersTo(facts)) {
        return kept.unit();
      }
    }
    Unit unit = new Unit(entry.path(), language(entry), FactsCodec.decode(facts.read()));
    put(facts, unit);
    return unit;
  }

  static Language language(Entry entry) {
    return Objects.requireNonNull(Languages.forExtension(entry.extension()));
  }

  synchronized void put(Blob facts, Unit unit) {
    remove(unit.path());
    recent.put(unit.path(), new Kept(new WeakReference<>(facts), facts.length(), unit));
    weight += facts.length();
    for (Iterator<Kept> eldest = recent.values().iterator();
        weight > capacity && recent.size() > 1; ) {
      weight -= eldest.next().weight();
      eldest.remove();
    }
  }

  synchronized void remove(String path) {
    Kept old = recent.remove(path);
    weight -= old == null ? 0 : old.weight();
  }
}
