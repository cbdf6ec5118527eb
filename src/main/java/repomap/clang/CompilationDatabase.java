package repomap.clang;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import repomap.model.InputException;
import repomap.source.Failures;
import repomap.source.SourceText;

/**
 * Reads a {@code compile_commands.json} as untrusted data. libclang's own reader is not used: it
 * invents a command for any file that the database does not list.
 */
final class CompilationDatabase {
  private static final Set<String> LAUNCHERS = Set.of("ccache", "sccache", "distcc", "icecc");

  private static final long MAX_BYTES = 512 << 20;

  private final Path file;
  private final Consumer<Path> responseFiles;
  private final Consumer<String> warnings;
  private final Map<String, String> sharedFlags = new HashMap<>();

  private CompilationDatabase(Path file, Consumer<String> warnings, Consumer<Path> responseFiles) {
    this.responseFiles = responseFiles;
    this.file = file;
    this.warnings = warnings;
  }

  /** The distinct commands for C and C++ files, in the database's order. */
  static List<CompileCommand> read(
      Path file, Consumer<String> warnings, Consumer<Path> responseFiles) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": no such compilation database");
    }
    if (file.toFile().length() > MAX_BYTES) {
      throw new InputException(file + ": larger than " + (MAX_BYTES >> 20) + " MB");
    }
    try (JsonReader json =
        new JsonReader(new StringReader(SourceText.text(Files.readAllBytes(file))))) {
      json.setStrictness(Strictness.LENIENT);
      return new CompilationDatabase(file.toAbsolutePath(), warnings, responseFiles).entries(json);
    } catch (IOException | IllegalStateException e) {
      String cause = Failures.firstLine(e);
      throw new InputException(file + ": not a compilation database: " + cause, e);
    }
  }

  private List<CompileCommand> entries(JsonReader json) throws IOException {
    Set<CompileCommand> commands = new LinkedHashSet<>();
    json.beginArray();
    for (int number = 1; json.hasNext(); number++) {
      if (json.peek() == JsonToken.NULL) {
        json.nextNull(); // A last comma, which joining the files of clang -MJ leaves.
        continue;
      }
      Entry entry = entry(json);
      try {
        if (entry.file().isEmpty() || entry.words().isEmpty()) {
          warnings.accept(file + ": entry " + number + " lacks a file or a command");
        } else if (SourceNames.isSource(entry.file())) {
          commands.add(command(entry));
        }
      } catch (InvalidPathException e) {
        warnings.accept(file + ": entry " + number + " has a path that is not valid");
      }
    }
    json.endArray();
    return List.copyOf(commands);
  }

  private record Entry(String directory, String file, List<String> words) {}

  private static Entry entry(JsonReader json) throws IOException {
    String directory = "";
    String source = "";
    String command = "";
    List<String> arguments = new ArrayList<>();
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "directory" -> directory = json.nextString();
        case "file" -> source = json.nextString();
        case "command" -> command = json.nextString();
        case "arguments" -> {
          json.beginArray();
          while (json.hasNext()) {
            arguments.add(json.nextString());
          }
          json.endArray();
        }
        default -> json.skipValue();
      }
    }
    json.endObject();
    return new Entry(
        directory, source, arguments.isEmpty() ? CommandLines.split(command) : arguments);
  }

  private CompileCommand command(Entry entry) {
    Path directory = file.resolveSibling(entry.directory().isEmpty() ? "." : entry.directory());
    List<String> words = entry.words();
    int first = words.size() > 1 && LAUNCHERS.contains(programName(words.get(0))) ? 1 : 0;
    String compiler = programName(words.get(first));
    List<String> given = new ArrayList<>(words.subList(first + 1, words.size()));
    given.remove(entry.file());
    List<String> flags = new ArrayList<>();
    if (compiler.contains("++")) {
      flags.add("-xc++");
    }
    boolean microsoft = compiler.equals("cl") || compiler.equals("clang-cl");
    for (String flag :
        new SafeFlags(given, directory, microsoft, warnings, responseFiles).filter()) {
      flags.add(sharedFlags.computeIfAbsent(flag, same -> same));
    }
    return new CompileCommand(
        RealPaths.of(directory.resolve(entry.file())).toString(),
        RealPaths.of(directory).toString(),
        flags);
  }

  private static String programName(String program) {
    int slash = Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\'));
    return program.substring(slash + 1).toLowerCase(Locale.ROOT).replaceFirst("\\.exe$", "");
  }
}
