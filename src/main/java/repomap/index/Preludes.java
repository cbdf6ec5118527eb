package repomap.index;

import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Limits;
import repomap.model.UnmappableException;
import repomap.source.Resources;

/** Extracts the languages' preludes, whose facts are then cached like a file's. */
public final class Preludes {
  private Preludes() {}

  /** Null for a language that has none. */
  public static @Nullable FileFacts extract(Language language) {
    String extension = language.preludeExtension();
    if (extension == null) {
      return null;
    }
    String resource = "/repomap/preludes/" + language.name() + "." + extension;
    byte[] text = Resources.bytes(Preludes.class, resource);
    try {
      return language.extract(new SourceFile(extension, text, Limits.DEFAULT, false));
    } catch (UnmappableException e) {
      throw new IllegalStateException(resource + ": " + e.getMessage(), e);
    }
  }
}
