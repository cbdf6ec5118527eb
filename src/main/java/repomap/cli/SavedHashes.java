package repomap.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.model.InputException;
import repomap.render.SignatureHash;

/** Reads back what {@code repomap hashes} printed, as text or as JSON. */
final class SavedHashes {
  private static final Pattern LINE = Pattern.compile("\\s*(\\p{XDigit}+)\\s+(\\S.*?)\\s*");

  private SavedHashes() {}

  /** Each path's hash. {@code name} is the file's, for messages. */
  static Map<String, String> parse(String name, String text) {
    try {
      return text.stripLeading().startsWith("{") ? fromJson(name, text) : fromLines(name, text);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new InputException(name + ": not the output of 'repomap hashes': malformed JSON", e);
    }
  }

  private static Map<String, String> fromLines(String name, String text) {
    Map<String, String> hashes = new HashMap<>();
    int number = 0;
    for (String line : text.split("\n", -1)) {
      number++;
      Matcher parts = LINE.matcher(line);
      if (parts.matches()) {
        String path =
            parts.group(2).startsWith("\"")
                ? JsonParser.parseString(parts.group(2)).getAsString()
                : parts.group(2);
        hashes.put(path, checked(name + ":" + number, parts.group(1)));
      } else if (!line.isBlank() && !line.strip().startsWith("#")) {
        throw new InputException(
            name + ":" + number + ": expected a hash and a path, as 'repomap hashes' prints");
      }
    }
    return hashes;
  }

  private static Map<String, String> fromJson(String name, String text) {
    JsonElement saved = JsonParser.parseString(text);
    if (field(name, saved, "version").getAsInt() != SignatureHash.VERSION) {
      throw new InputException(name + ": a later repomap saved these hashes");
    }
    Map<String, String> hashes = new HashMap<>();
    for (JsonElement file : field(name, saved, "files").getAsJsonArray()) {
      hashes.put(
          field(name, file, "path").getAsString(),
          checked(name, field(name, file, "hash").getAsString()));
    }
    return hashes;
  }

  private static JsonElement field(String name, JsonElement object, String field) {
    JsonElement value = object.getAsJsonObject().get(field);
    if (value == null) {
      throw new InputException(
          name + ": not the output of 'repomap hashes --json': no \"" + field + "\"");
    }
    return value;
  }

  private static String checked(String place, String hash) {
    if (hash.length() != SignatureHash.DIGITS) {
      throw new InputException(
          place
              + ": a hash has "
              + SignatureHash.DIGITS
              + " digits; this one is cut short, or from a later repomap");
    }
    return hash.toLowerCase(Locale.ROOT);
  }
}
