package repomap.watch;

import java.util.HashMap;
import java.util.Map;
import repomap.index.Index;
import repomap.languages.Language;
import repomap.languages.Languages;
import repomap.languages.SourceFile;
import repomap.model.UnmappableException;
import repomap.resolve.Resolver;
import repomap.source.SourceReader;
import repomap.source.SourceText;
import repomap.store.Entry;

/**
 * Loads and compiles what an update needs, so that the first edit is as quick as the later ones.
 */
final class WarmUp {
  private static final int FILES_OF_A_KIND = 8;
  private static final long MAX_FILE_BYTES = 64 << 10;

  private WarmUp() {}

  /** Parses and resolves a few files of each extension again, and throws the results away. */
  static void run(Index index) {
    Map<String, Integer> done = new HashMap<>();
    for (int id = 0; id < index.size(); id++) {
      Entry entry = index.entry(id);
      Language language = Languages.forExtension(entry.extension());
      if (language != null && done.merge(entry.extension(), 1, Integer::sum) <= FILES_OF_A_KIND) {
        try {
          byte[] text =
              SourceText.decode(
                  SourceReader.read(index.root(), entry.path(), MAX_FILE_BYTES),
                  language.hasCodingLine());
          language.extract(
              new SourceFile(entry.extension(), text, index.settings().limits(), false));
          Resolver.resolve(index.project(), id);
        } catch (UnmappableException | RuntimeException | StackOverflowError e) {
          // A refresh reports what is wrong with a file.
        }
      }
    }
  }
}
