package repomap.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import repomap.model.UnmappableException;
import repomap.source.Listing;
import repomap.source.PathOrder;
import repomap.source.SourceReader;
import repomap.source.SourceText;

/** The flat list of a repository's files. */
public final class FileTree {
  /** Larger files are not read just to count their lines. */
  private static final long MAX_COUNTED_BYTES = 256 << 20;

  private FileTree() {}

  /** Every file and every link that is not followed, as git would list them. */
  public static List<String> paths(Listing listing) {
    List<String> paths = new ArrayList<>(listing.links());
    for (Listing.Entry file : listing.files()) {
      paths.add(file.path());
    }
    paths.sort(PathOrder.CODE_POINTS);
    return paths;
  }

  public static String text(Listing listing) {
    return text(paths(listing));
  }

  public static String text(List<String> paths) {
    return text(paths, path -> "");
  }

  /** With {@code (N)} after each text file. */
  public static String withLineCounts(Path root, Listing listing, Consumer<String> warnings) {
    Set<String> links = new HashSet<>(listing.links());
    return text(
        paths(listing), path -> links.contains(path) ? "" : lineCount(root, path, warnings));
  }

  private static String text(List<String> paths, UnaryOperator<String> note) {
    StringBuilder text = new StringBuilder("# File Tree (").append(paths.size());
    text.append(paths.size() == 1 ? " file)\n\n" : " files)\n\n");
    for (String path : paths) {
      text.append(Quoting.pathInList(path)).append(note.apply(path)).append('\n');
    }
    return text.toString();
  }

  private static String lineCount(Path root, String path, Consumer<String> warnings) {
    try {
      byte[] text = SourceText.decode(SourceReader.read(root, path, MAX_COUNTED_BYTES), false);
      int lines = text.length > 0 && text[text.length - 1] != '\n' ? 1 : 0;
      for (byte b : text) {
        lines += b == '\n' ? 1 : 0;
      }
      return " (" + lines + ")";
    } catch (UnmappableException e) {
      if (e.reason() != UnmappableException.Reason.BINARY) {
        warnings.accept(Quoting.path(path) + ": lines not counted: " + e.reason().label());
      }
      return "";
    }
  }
}
