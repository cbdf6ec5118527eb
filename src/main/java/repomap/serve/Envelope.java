package repomap.serve;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The outside of a JSON-RPC request or notification. Both servers check it themselves: on a
 * malformed message one library stays silent and the other ends the session.
 *
 * @param id null for a notification
 * @param params JSON's null if there are none
 * @param text the whole message as it was sent
 */
public record Envelope(@Nullable JsonPrimitive id, String method, JsonElement params, String text) {
  public static final int PARSE_ERROR = -32700;
  public static final int INVALID_REQUEST = -32600;
  public static final int METHOD_NOT_FOUND = -32601;
  public static final int INVALID_PARAMS = -32602;

  /** The most bytes of one message. */
  public static final int MAX_BYTES = 64 << 20;

  public static final String TOO_LONG = "a message may have " + MAX_BYTES + " bytes at most";

  /** A message that is answered with an error. */
  public static final class Malformed extends Exception {
    private final String response;

    /** {@code id} is null where it cannot be told. */
    public Malformed(@Nullable JsonPrimitive id, int code, String message) {
      super(message, null, false, false);
      JsonObject error = new JsonObject();
      error.addProperty("code", code);
      error.addProperty("message", message);
      JsonObject json = new JsonObject();
      json.addProperty("jsonrpc", "2.0");
      json.add("id", id == null ? JsonNull.INSTANCE : id);
      json.add("error", error);
      response = json.toString();
    }

    /** The error response, as one line of JSON. */
    public String response() {
      return response;
    }
  }

  /** Null for a response, since neither server asks anything. */
  static @Nullable Envelope read(String text) throws Malformed {
    if (!(parse(text) instanceof JsonObject message)) {
      throw new Malformed(null, INVALID_REQUEST, "a message must be one JSON object");
    }
    if (!message.has("method") && (message.has("result") || message.has("error"))) {
      return null;
    }
    JsonPrimitive id =
        message.get("id") instanceof JsonPrimitive given && isId(given) ? given : null;
    if (id == null && message.has("id")) {
      throw new Malformed(null, INVALID_REQUEST, "\"id\" must be a string or an integer");
    }
    if (!new JsonPrimitive("2.0").equals(message.get("jsonrpc"))) {
      throw new Malformed(id, INVALID_REQUEST, "\"jsonrpc\" must be \"2.0\"");
    }
    if (!(message.get("method") instanceof JsonPrimitive method) || !method.isString()) {
      throw new Malformed(id, INVALID_REQUEST, "\"method\" must be a string");
    }
    return new Envelope(
        id,
        method.getAsString(),
        Objects.requireNonNullElse(message.get("params"), JsonNull.INSTANCE),
        text);
  }

  private static boolean isId(JsonPrimitive id) {
    return id.isString() || (id.isNumber() && id.getAsString().matches("-?\\d{1,18}"));
  }

  private static JsonElement parse(String text) throws Malformed {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement json = JsonParser.parseReader(reader);
      if (!text.isBlank() && reader.peek() == JsonToken.END_DOCUMENT) {
        return json;
      }
    } catch (JsonParseException | IOException e) {
      throw new Malformed(null, PARSE_ERROR, "the message is not valid JSON");
    }
    throw new Malformed(null, PARSE_ERROR, "the message is empty");
  }

  /** The error with which to answer this request. */
  public Malformed refusal(int code, String message) {
    return new Malformed(id, code, message);
  }
}
