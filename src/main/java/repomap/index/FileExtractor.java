package repomap.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.Languages;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.InputException;
import repomap.model.Limits;
import repomap.model.RepoPaths;
import repomap.model.UnmappableException;
import repomap.model.UnmappableException.Reason;
import repomap.resolve.Refiner;
import repomap.resolve.Surface;
import repomap.resolve.Unit;
import repomap.source.GeneratedMark;
import repomap.source.Listing;
import repomap.source.SourceReader;
import repomap.source.SourceText;
import repomap.source.Stamp;
import repomap.store.Blob;
import repomap.store.Encoder;
import repomap.store.Entry;
import repomap.store.FactsCodec;
import repomap.store.Section;
import repomap.store.Store;

/**
 * Takes one file from the disk to its stored facts, or to the reason why it has none.
 *
 * @param unsaved texts that stand in for files; see {@link Overlay}
 */
record FileExtractor(
    Path root,
    Limits limits,
    Store store,
    Units units,
    Refiner refiner,
    Map<String, byte[]> unsaved) {
  /** Whether a listed file has an entry. */
  static boolean mayBeSource(String path) {
    return Languages.forExtension(RepoPaths.extension(path)) != null || Scripts.mayBeScript(path);
  }

  /** Whether an entry still stands, as far as can be told without reading the file. */
  static boolean isCurrent(Entry entry, Listing.Entry file, Refiner refiner) {
    return file.stamp().equals(entry.stamp()) && entry.refinement() == refiner.version(file.path());
  }

  /** Returns {@code old}, with a new stamp, if the bytes are the same. */
  Entry extract(Listing.Entry file, @Nullable Entry old) {
    String path = file.path();
    Stamp stamp =
        file.stamp().isSettled(System.currentTimeMillis() * 1_000_000) ? file.stamp() : null;
    String extension = RepoPaths.extension(path);
    long refinement = refiner.version(path);
    long version = 0;
    try {
      byte[] raw = unsaved.get(path);
      if (Scripts.mayBeScript(path)) {
        extension =
            raw == null ? Scripts.extension(root, path) : Scripts.extension(SourceText.text(raw));
      }
      Language language = Languages.forExtension(extension);
      if (language == null) {
        return new Entry(path, stamp, 0, refinement, extension, null, false, false, List.of());
      }
      raw = raw == null ? SourceReader.read(root, path, limits.maxFileBytes()) : raw;
      SourceReader.checkSize(raw.length, limits.maxFileBytes());
      version = Digest.of(raw);
      if (old != null && old.version() == version && old.refinement() == refinement) {
        return old.withStamp(stamp);
      }
      byte[] text = SourceText.decode(raw, language.hasCodingLine());
      if (SourceText.isMinified(path, text)) {
        throw new UnmappableException(Reason.MINIFIED, "minified");
      }
      FileFacts facts =
          refiner.refine(path, facts(language, new SourceFile(extension, text, limits, false)));
      boolean isTest = language.isTest(path, facts.tests());
      return new Entry(
          path,
          stamp,
          version,
          refinement,
          extension,
          null,
          isTest,
          GeneratedMark.isIn(text),
          blobs(new Unit(path, language, facts), old));
    } catch (UnmappableException e) {
      Entry.Skip skip = new Entry.Skip(e.reason(), e.detail());
      return new Entry(
          path,
          e.reason() == Reason.UNREADABLE ? null : stamp,
          version,
          refinement,
          extension,
          skip,
          false,
          false,
          List.of());
    }
  }

  /** A fault of ours in one file must not end the run. */
  static FileFacts facts(Language language, SourceFile file) throws UnmappableException {
    try {
      return language.extract(file);
    } catch (InputException noParser) {
      throw noParser;
    } catch (StackOverflowError e) {
      throw new UnmappableException(Reason.TOO_DEEP, "nested too deeply to read");
    } catch (RuntimeException e) {
      String where = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      throw new UnmappableException(Reason.FAILED, "internal error: " + e + where);
    }
  }

  /** Later sections keep their old blobs, so that later stages can tell whether they changed. */
  private List<Blob> blobs(Unit unit, @Nullable Entry old) {
    List<Blob> blobs =
        new ArrayList<>(
            old != null && old.isMapped()
                ? old.blobs()
                : Collections.nCopies(Section.values().length, Blob.EMPTY));
    Blob facts = store.put(FactsCodec.encode(unit.facts()));
    blobs.set(Section.FACTS.ordinal(), facts);
    blobs.set(Section.GLOBAL_KEYS.ordinal(), store.put(Encoder.hashes(Surface.globalKeys(unit))));
    units.put(facts, unit);
    return blobs;
  }
}
