package repomap.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import repomap.model.UnmappableException;
import repomap.source.SourceReader;
import repomap.source.SourceText;
import repomap.store.Entry;

/**
 * A mapped file's text, read again after the index was made.
 *
 * @param isCurrent whether it is still the text that the index was made from
 */
record IndexedSource(String text, boolean isCurrent) {
  /** A file that can no longer be read is reported, and is empty. */
  static IndexedSource read(Index index, int file, Reporter reporter) {
    Entry entry = index.entry(file);
    try {
      byte[] raw =
          SourceReader.read(index.root(), entry.path(), index.settings().limits().maxFileBytes());
      byte[] text = SourceText.decode(raw, Units.language(entry).hasCodingLine());
      return new IndexedSource(new String(text, UTF_8), Digest.of(raw) == entry.version());
    } catch (UnmappableException e) {
      reporter.warn(entry.path() + ": not searched: " + e.detail());
      return new IndexedSource("", false);
    }
  }
}
