package repomap.index;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Limits;
import repomap.model.RepoPaths;
import repomap.model.UnmappableException;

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
    try (InputStream in = Preludes.class.getResourceAsStream(resource)) {
      byte[] text = Objects.requireNonNull(in, resource).readAllBytes();
      return language.extract(
          new SourceFile(RepoPaths.extension(resource), text, Limits.DEFAULT, false));
    } catch (IOException | UnmappableException e) {
      throw new IllegalStateException(resource + ": " + e.getMessage(), e);
    }
  }
}
