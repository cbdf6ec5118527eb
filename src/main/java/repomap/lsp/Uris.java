package repomap.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;
import repomap.serve.ServedRoot;

/** Translates between the editor's URIs and paths from the root. */
final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost)?)?(/.*)");

  private final ServedRoot served;
  private final Path rootAsNamed;
  private final Map<String, String> spellings = new HashMap<>();

  /** The editor may know the root by a link, and would take the real path for another file. */
  Uris(ServedRoot served, @Nullable Path named) {
    this.served = served;
    this.rootAsNamed = named != null && isSame(named, served.root()) ? named : served.root();
  }

  /** Throws {@link InputException} for anything outside the root. */
  String path(String uri) {
    String path = served.inRoot(file(uri).toString());
    spellings.put(path, uri);
    return path;
  }

  /** As the editor last wrote it, if it has: some compare URIs as text. */
  String uri(String path) {
    String known = spellings.get(path);
    return known != null ? known : rootAsNamed.resolve(path).toUri().toString();
  }

  /** Editors disagree on what must be escaped, so nothing has to be. */
  static Path file(String uri) {
    Matcher file = FILE.matcher(uri);
    if (!file.matches()) {
      throw new InputException(uri + ": not the URI of a file");
    }
    try {
      String path = URLDecoder.decode(file.group(1).replace("+", "%2B"), UTF_8);
      return Path.of(new URI("file", null, path, null));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new InputException(uri + ": not the URI of a file", e);
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }
}
