package repomap.index;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import repomap.model.InputException;
import repomap.model.Limits;
import repomap.render.Quoting;
import repomap.source.AcDc;
import repomap.source.SourceText;

/** {@code .ac-dc/repomap.toml}: optional settings, which flags override. */
public final class SettingsFile {
  public static final String NAME = "repomap.toml";

  private static final int FORMAT = 1;

  /** Every key that means something, one a line. */
  private static final List<String> KEYS =
      List.of(
          "version",
          "cache.breakpoints",
          "cache.min_tokens",
          "cache.read_cost",
          "cache.write_cost",
          "ignore",
          "limits.max_file_size",
          "limits.max_nesting",
          "limits.parse_timeout",
          "clang.enabled",
          "clang.compile_commands",
          "clang.flags",
          "clang.timeout",
          "clang.memory",
          "map.chunk_tokens",
          "map.chunks",
          "map.encoding",
          "map.exclude",
          "map.format",
          "map.frozen",
          "map.max_tokens",
          "map.lines",
          "map.refs");

  private final Path path;
  private final Map<String, Object> values;

  private SettingsFile(Path path, Map<String, Object> values) {
    this.path = path;
    this.values = values;
  }

  public static SettingsFile read(Path root, Reporter reporter) {
    AcDc folder = AcDc.of(root);
    Path path = folder.path(NAME);
    byte[] bytes = folder.read(NAME);
    if (bytes == null) {
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        reporter.warn(path + ": ignored, since it is unreadable or behind a link");
      }
      return new SettingsFile(path, Map.of());
    }
    SettingsFile file = new SettingsFile(path, Parser.parse(path, SourceText.text(bytes)));
    if (file.number("version", FORMAT) != FORMAT) {
      throw file.invalid("version", FORMAT + "; a later repomap wrote this file");
    }
    for (String key : file.values.keySet()) {
      if (!KEYS.contains(key)) {
        reporter.warn(
            path
                + ": unknown setting "
                + Quoting.path(key)
                + "; there are: "
                + String.join(", ", KEYS));
      }
    }
    return file;
  }

  /** Its own class, so that a root without the file never loads the TOML parser. */
  private static final class Parser {
    static Map<String, Object> parse(Path path, String text) {
      TomlParseResult toml;
      try {
        toml = Toml.parse(text);
      } catch (StackOverflowError e) {
        throw new InputException(path + ": nested too deeply");
      }
      if (toml.hasErrors()) {
        throw new InputException(
            path
                + ":"
                + toml.errors().get(0).position().line()
                + ": "
                + toml.errors().get(0).getMessage());
      }
      Map<String, Object> values = new TreeMap<>();
      for (Map.Entry<String, Object> entry : toml.dottedEntrySet()) {
        values.put(
            entry.getKey(),
            entry.getValue() instanceof TomlArray array ? array.toList() : entry.getValue());
      }
      return values;
    }
  }

  /** The settings that shape the index, before any flag. */
  public IndexSettings indexSettings() {
    Limits limits = Limits.DEFAULT;
    Object size = values.get("limits.max_file_size");
    long maxBytes = size == null ? limits.maxFileBytes() : Limits.parseSize(size.toString());
    if (maxBytes <= 0) {
      throw invalid("limits.max_file_size", Limits.SIZE_SYNTAX);
    }
    return new IndexSettings(
        new Limits(
            maxBytes,
            number("limits.max_nesting", limits.maxNesting()),
            Math.round(
                Math.ceil(decimal("limits.parse_timeout", limits.parseMillis() / 1000.0) * 1000))),
        strings("ignore"),
        clangSettings());
  }

  private ClangSettings clangSettings() {
    ClangSettings defaults = ClangSettings.DEFAULT;
    ClangSettings.Mode chosen =
        flag("clang.enabled", true) ? ClangSettings.Mode.ON : ClangSettings.Mode.OFF;
    String database = string("clang.compile_commands", "");
    int megabytes = number("clang.memory", defaults.megabytes());
    if (megabytes < ClangSettings.MIN_MEGABYTES) {
      throw invalid("clang.memory", "at least " + ClangSettings.MIN_MEGABYTES);
    }
    try {
      return new ClangSettings(
          values.containsKey("clang.enabled") ? chosen : defaults.mode(),
          database.isEmpty()
              ? null
              : path.resolveSibling("..").normalize().resolve(database).normalize(),
          strings("clang.flags"),
          number("clang.timeout", defaults.seconds()),
          megabytes);
    } catch (InvalidPathException e) {
      throw invalid("clang.compile_commands", "a path");
    }
  }

  /** Whether it sets anything in this table. */
  public boolean hasTable(String table) {
    for (String key : values.keySet()) {
      if (key.startsWith(table + ".")) {
        return true;
      }
    }
    return false;
  }

  /** A positive whole number. */
  public int number(String key, int otherwise) {
    Object value = values.getOrDefault(key, (long) otherwise);
    if (values.containsKey(key)
        && !(value instanceof Long number && number > 0 && number <= Integer.MAX_VALUE)) {
      throw invalid(key, "a positive whole number");
    }
    return ((Number) value).intValue();
  }

  /** A positive number. */
  public double decimal(String key, double otherwise) {
    if (values.getOrDefault(key, otherwise) instanceof Number number
        && number.doubleValue() > 0
        && number.doubleValue() < Integer.MAX_VALUE) {
      return number.doubleValue();
    }
    throw invalid(key, "a positive number");
  }

  public boolean flag(String key, boolean otherwise) {
    if (values.getOrDefault(key, otherwise) instanceof Boolean flag) {
      return flag;
    }
    throw invalid(key, "true or false");
  }

  public String string(String key, String otherwise) {
    if (values.getOrDefault(key, otherwise) instanceof String text) {
      return text;
    }
    throw invalid(key, "a string");
  }

  /** The constant of the same enum that the setting names, in any case. */
  public <E extends Enum<E>> E choice(String key, E otherwise) {
    if (!values.containsKey(key)) {
      return otherwise;
    }
    List<String> names = new ArrayList<>();
    for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(string(key, ""))) {
        return constant;
      }
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    throw invalid(key, "one of " + String.join(", ", names));
  }

  public List<String> strings(String key) {
    List<String> strings = new ArrayList<>();
    Object value = values.getOrDefault(key, List.of());
    for (Object item : value instanceof List<?> list ? list : List.of(value)) {
      if (!(item instanceof String text)) {
        throw invalid(key, "a list of strings");
      }
      strings.add(text);
    }
    return strings;
  }

  private InputException invalid(String key, String expected) {
    return new InputException(path + ": " + key + " must be " + expected);
  }
}
