package repomap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import repomap.cli.Console;
import repomap.cli.Main;
import repomap.prompt.Chunk;

/** A folder of sources that tests write to and run repomap on, in this process. */
public record Sandbox(Path root) {
  /** What a run printed and returned. */
  public record Run(int code, String out, String err) {}

  /** Splits a project that is written as one text, with a {@code === path ===} line a file. */
  public static Map<String, String> split(String project) {
    Map<String, String> files = new LinkedHashMap<>();
    String path = null;
    for (String line : project.lines().toList()) {
      if (line.startsWith("=== ") && line.endsWith(" ===")) {
        path = line.substring(4, line.length() - 4);
        files.put(path, "");
      } else if (path != null) {
        files.merge(path, line + "\n", String::concat);
      }
    }
    return files;
  }

  /** Writes every file of a project; see {@link #split}. */
  public Sandbox project(String project) {
    split(project).forEach(this::write);
    return this;
  }

  public Sandbox write(String path, String text) {
    return write(path, text.getBytes(UTF_8));
  }

  public Sandbox write(String path, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      Files.write(root.resolve(path), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Sandbox delete(String path) {
    try (Stream<Path> inside = Files.walk(root.resolve(path))) {
      for (Path file : inside.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Run run(String... args) {
    return runWithInput("", args);
  }

  public Run runWithInput(String input, String... args) {
    return runThrough(Main::run, input, args);
  }

  /** Runs a command through one of the command line's entries, which gives the exit code. */
  public Run runThrough(ToIntBiFunction<String[], Console> entry, String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int code =
        entry.applyAsInt(
            args, new Console(in, out, new PrintStream(err, true, UTF_8), false, root));
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a run that must succeed. */
  public String output(String... args) {
    Run run = run(args);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("internal error");
    return run.out();
  }

  /** The chunks of a run with {@code --json}. */
  public List<Chunk> chunks(String... args) {
    String json =
        output(Stream.concat(Stream.of("--json"), Stream.of(args)).toArray(String[]::new));
    return List.of(
        new Gson()
            .fromJson(JsonParser.parseString(json).getAsJsonObject().get("chunks"), Chunk[].class));
  }

  /** Every resolved use, as lines of {@code file:line name -> file:line}. */
  public String references() {
    StringBuilder text = new StringBuilder();
    for (String line : output("export", "references").lines().toList()) {
      JsonObject use = JsonParser.parseString(line).getAsJsonObject();
      text.append(
          place(use)
              + " "
              + use.get("name").getAsString()
              + " -> "
              + place(use.getAsJsonObject("target"))
              + "\n");
    }
    return text.toString();
  }

  private static String place(JsonObject json) {
    return json.get("file").getAsString() + ":" + json.get("line");
  }
}
