package repomap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import repomap.cli.Console;
import repomap.cli.Main;

/** A client of one of the servers, at the other end of two of the system's pipes. */
public final class Peer implements Closeable {
  private final boolean framed;
  private final OutputStream toServer;
  private final InputStream fromServer;
  private final CompletableFuture<Integer> exit;
  private int lastId;

  private Peer(
      String command,
      OutputStream toServer,
      InputStream fromServer,
      CompletableFuture<Integer> exit) {
    this.framed = command.equals("lsp");
    this.toServer = toServer;
    this.fromServer = fromServer;
    this.exit = exit;
  }

  /** Runs {@code lsp} or {@code mcp} on a thread of this process. */
  public static Peer start(Path folder, String... args) throws IOException {
    Pipe input = Pipe.open();
    Pipe output = Pipe.open();
    OutputStream out = Channels.newOutputStream(output.sink());
    PrintStream err = new PrintStream(OutputStream.nullOutputStream());
    Console console = new Console(Channels.newInputStream(input.source()), out, err, false, folder);
    CompletableFuture<Integer> exit =
        CompletableFuture.supplyAsync(
            () -> Main.run(args, console), task -> new Thread(task).start());
    return new Peer(
        args[0],
        Channels.newOutputStream(input.sink()),
        Channels.newInputStream(output.source()),
        exit);
  }

  /** Runs it as a process of its own, whose whole standard output is then seen. */
  public static Peer spawn(Path folder, String command) throws IOException {
    List<String> java = Subprocess.java(Main.class);
    java.add(command);
    Process process =
        new ProcessBuilder(java)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new Peer(
        command,
        process.getOutputStream(),
        process.getInputStream(),
        process.onExit().thenApply(Process::exitValue));
  }

  public void sendBytes(String bytes) throws IOException {
    toServer.write(bytes.getBytes(UTF_8));
    toServer.flush();
  }

  public void send(String body) throws IOException {
    sendBytes(
        framed
            ? "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body
            : body + "\n");
  }

  public void tell(String method, Object params) throws IOException {
    send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** Sends a request without waiting for its response, and returns its id. */
  public int ask(String method, Object params) throws IOException {
    send(
        new Gson()
            .toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params)));
    return lastId;
  }

  /** Returns once the server has read all earlier messages: no pipe holds this much. */
  public void awaitRead() throws IOException {
    tell("padding", Map.of("text", " ".repeat(2 << 20)));
  }

  /** The whole response. */
  public JsonObject request(String method, Object params) throws IOException {
    ask(method, params);
    JsonObject response = receive();
    assertThat(response.get("id").getAsInt()).isEqualTo(lastId);
    return response;
  }

  public JsonElement result(String method, Object params) throws IOException {
    JsonObject response = request(method, params);
    assertThat(response.has("result")).as("%s", response).isTrue();
    return response.get("result");
  }

  public static int errorCode(JsonObject response) {
    assertThat(response.has("error")).as("%s", response).isTrue();
    return response.getAsJsonObject("error").get("code").getAsInt();
  }

  /** Fails on any byte that is not the protocol's. */
  public JsonObject receive() throws IOException {
    String text = line();
    if (framed) {
      assertThat(text).matches("Content-Length: \\d+\r");
      assertThat(line()).isEqualTo("\r");
      text = new String(fromServer.readNBytes(Integer.parseInt(text.replaceAll("\\D", ""))), UTF_8);
    }
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private String line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next; (next = fromServer.read()) != '\n'; line.write(next)) {
      assertThat(next).as("the server's output ended after '%s'", line).isNotNegative();
    }
    return line.toString(UTF_8);
  }

  public int exitCode() {
    return exit.join();
  }

  /** What a process printed after its last message. */
  public String rest() throws IOException {
    return new String(fromServer.readAllBytes(), UTF_8);
  }

  /** Ends the server's input, and waits for the server to end. */
  @Override
  public void close() throws IOException {
    toServer.close();
    exit.join();
  }
}
