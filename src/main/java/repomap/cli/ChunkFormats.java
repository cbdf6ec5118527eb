package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.BitSet;
import java.util.List;
import repomap.prompt.Chunk;

/** Chunks as JSON: with what is known of each, or as the system blocks of a request. */
final class ChunkFormats {
  private ChunkFormats() {}

  static void json(List<Chunk> chunks, OutputStream out) throws IOException {
    JsonWriter json = writer(out);
    json.beginObject().name("chunks").beginArray();
    for (Chunk chunk : chunks) {
      json.beginObject().name("content").value(chunk.content()).name("files").beginArray();
      for (String file : chunk.files()) {
        json.value(file);
      }
      json.endArray().name("tokens").value(chunk.tokens());
      json.name("cached").value(chunk.cached()).endObject();
    }
    json.endArray().endObject().flush();
    out.write('\n');
  }

  /** The value of {@code system} in Anthropic's Messages API, which takes no empty block. */
  static void anthropic(List<String> contents, int breakpoints, OutputStream out)
      throws IOException {
    List<String> texts = contents.stream().filter(text -> !text.isEmpty()).toList();
    BitSet marked = marked(texts.size(), breakpoints);
    JsonWriter json = writer(out).beginArray();
    for (int i = 0; i < texts.size(); i++) {
      json.beginObject().name("type").value("text").name("text").value(texts.get(i));
      if (marked.get(i)) {
        json.name("cache_control").beginObject().name("type").value("ephemeral").endObject();
      }
      json.endObject();
    }
    json.endArray().flush();
    out.write('\n');
  }

  private static JsonWriter writer(OutputStream out) {
    return new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
  }

  /**
   * Every chunk if there are breakpoints enough; else a spread from the first to the last but one.
   */
  private static BitSet marked(int chunks, int breakpoints) {
    BitSet marked = new BitSet();
    if (chunks <= breakpoints) {
      marked.set(0, chunks);
    } else {
      for (int i = 0; i < breakpoints; i++) {
        marked.set((int) (chunks - 2 - (long) i * (chunks - 2) / Math.max(1, breakpoints - 1)));
      }
    }
    return marked;
  }
}
