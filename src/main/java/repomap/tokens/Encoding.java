package repomap.tokens;

import com.knuddels.jtokkit.Encodings;
import com.knuddels.jtokkit.api.EncodingType;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The tokenizers. Each takes about half a second to load, which its first count waits for. */
public enum Encoding implements TokenCounter {
  O200K_BASE,
  CL100K_BASE;

  private static final Map<Encoding, com.knuddels.jtokkit.api.Encoding> LOADED =
      new ConcurrentHashMap<>();

  /** Starts loading on another thread, for one who will count soon. */
  public void preload() {
    Thread loader = new Thread(this::tokenizer, "repomap tokenizer");
    loader.setDaemon(true);
    loader.start();
  }

  /** A special token's spelling, such as {@code <|endoftext|>}, counts as the text that it is. */
  @Override
  public int count(String text) {
    return tokenizer().countTokensOrdinary(text);
  }

  private com.knuddels.jtokkit.api.Encoding tokenizer() {
    return LOADED.computeIfAbsent(
        this, key -> Encodings.newLazyEncodingRegistry().getEncoding(EncodingType.valueOf(name())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
