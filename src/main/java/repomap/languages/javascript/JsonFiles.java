package repomap.languages.javascript;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import repomap.languages.Repository;

/** Reads settings files once each, with the comments and trailing commas that tsconfig allows. */
final class JsonFiles {
  private final Repository repository;
  private final Map<String, Optional<JsonObject>> parsed = new ConcurrentHashMap<>();

  JsonFiles(Repository repository) {
    this.repository = repository;
  }

  static JsonObject object(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonObject object ? object : new JsonObject();
  }

  static @Nullable String string(JsonObject parent, String key) {
    JsonElement value = parent.get(key);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : null;
  }

  /** The strings in a value, however they are nested, in the order written. */
  static List<String> strings(@Nullable JsonElement value) {
    List<String> strings = new ArrayList<>();
    Deque<JsonElement> pending = new ArrayDeque<>(value == null ? List.of() : List.of(value));
    while (!pending.isEmpty()) {
      JsonElement next = pending.pop();
      List<JsonElement> inner = new ArrayList<>();
      if (next instanceof JsonObject object) {
        inner.addAll(object.asMap().values());
      } else if (next instanceof JsonArray array) {
        inner.addAll(array.asList());
      } else if (next.isJsonPrimitive() && next.getAsJsonPrimitive().isString()) {
        strings.add(next.getAsString());
      }
      for (int i = inner.size() - 1; i >= 0; i--) {
        pending.push(inner.get(i));
      }
    }
    return strings;
  }

  /** What the best of an object's patterns, each with at most one {@code *}, makes of a name. */
  static List<String> substitute(JsonObject patterns, String name) {
    if (patterns.has(name)) {
      return strings(patterns.get(name));
    }
    String best = null;
    for (String pattern : patterns.keySet()) {
      int star = pattern.indexOf('*');
      if (star >= 0
          && name.length() >= pattern.length() - 1
          && name.startsWith(pattern.substring(0, star))
          && name.endsWith(pattern.substring(star + 1))
          && (best == null || star > best.indexOf('*'))) {
        best = pattern;
      }
    }
    if (best == null) {
      return List.of();
    }
    int star = best.indexOf('*');
    String matched = name.substring(star, name.length() - (best.length() - star - 1));
    return strings(patterns.get(best)).stream()
        .map(target -> target.replace("*", matched))
        .toList();
  }

  boolean exists(String path) {
    return parsed.computeIfAbsent(path, this::parse).isPresent();
  }

  /** A file's object, which is empty if the file is missing or cannot be understood. */
  JsonObject read(String path) {
    return parsed.computeIfAbsent(path, this::parse).orElseGet(JsonObject::new);
  }

  private Optional<JsonObject> parse(String path) {
    String text = repository.read(path);
    if (text == null) {
      return Optional.empty();
    }
    String plain = plainJson(text);
    try {
      if (JsonParser.parseString(plain) instanceof JsonObject object) {
        return Optional.of(object);
      }
      if (!plain.isBlank()) {
        repository.warn(path, "is not a JSON object; its settings are ignored");
      }
    } catch (JsonParseException e) {
      repository.warn(path, "is not valid JSON; its settings are ignored");
    }
    return Optional.of(new JsonObject());
  }

  /** Drops comments, and commas before a closing bracket. */
  private static String plainJson(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    int comma = -1;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        String closing = text.charAt(at + 1) == '/' ? "\n" : "*/";
        int end = text.indexOf(closing, at + 2);
        at = end < 0 ? text.length() : end + closing.length();
        continue;
      }
      if (comma >= 0 && (c == '}' || c == ']')) {
        plain.setCharAt(comma, ' ');
      }
      comma = c == ',' ? plain.length() : c <= ' ' ? comma : -1;
      int end = c == '"' ? stringEnd(text, at) : at + 1;
      plain.append(text, at, end);
      at = end;
    }
    return plain.toString();
  }

  private static int stringEnd(String text, int opening) {
    int at = opening + 1;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + 1);
  }
}
