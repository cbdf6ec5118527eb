package repomap.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import repomap.graph.Entity;
import repomap.graph.References;
import repomap.graph.SymbolRef;
import repomap.index.Index;
import repomap.languages.Language;
import repomap.languages.Languages;
import repomap.model.UnmappableException;
import repomap.resolve.Explorer;
import repomap.source.SourceReader;
import repomap.source.SourceText;

/** An index together with the texts that it was made from, for the time of one query. */
public final class View {
  private static final int KEPT_TEXTS = 8;

  private final Index index;
  private final Map<String, String> unsaved;
  private final Map<Integer, Text> texts = new HashMap<>();
  private @Nullable References references;

  /** The files as they are saved. */
  public View(Index index) {
    this(index, Map.of());
  }

  /** {@code index} is what {@link repomap.index.Overlay} made of {@code unsaved}. */
  public View(Index index, Map<String, String> unsaved) {
    this.index = index;
    this.unsaved = unsaved;
  }

  public Index index() {
    return index;
  }

  /** Empty for a file that has just become unreadable. */
  public Text text(int file) {
    if (texts.size() == KEPT_TEXTS && !texts.containsKey(file)) {
      texts.clear();
    }
    return texts.computeIfAbsent(file, this::read);
  }

  References references() {
    references = references == null ? new References(index) : references;
    return references;
  }

  /** Every place of a symbol, its body first. */
  Entity entity(SymbolRef symbol) {
    return symbol.in(index).isListed() ? references().entity(symbol) : new Entity(List.of(symbol));
  }

  Explorer explorer(int file) {
    return new Explorer(index.project(), file, index.listing());
  }

  private Text read(int file) {
    String buffer = unsaved.get(index.path(file));
    try {
      byte[] raw =
          buffer != null
              ? buffer.getBytes(UTF_8)
              : SourceReader.read(
                  index.root(), index.path(file), index.settings().limits().maxFileBytes());
      return new Text(new String(SourceText.decode(raw, language(file).hasCodingLine()), UTF_8));
    } catch (UnmappableException e) {
      return new Text("");
    }
  }

  Language language(int file) {
    return Objects.requireNonNull(Languages.forExtension(index.entry(file).extension()));
  }
}
