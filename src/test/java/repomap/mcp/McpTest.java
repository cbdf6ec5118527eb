package repomap.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.source.AcDc;
import repomap.testing.Peer;
import repomap.testing.Sandbox;
import repomap.testing.Shop;
import repomap.tokens.Encoding;

/** An agent's session. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class McpTest {
  private static final Map<String, ?> INITIALIZE =
      Map.of(
          "protocolVersion",
          "2025-06-18",
          "capabilities",
          Map.of(),
          "clientInfo",
          Map.of("name", "test", "version", "1"));

  @TempDir Path folder;
  private Sandbox shop;
  private Peer server;

  @BeforeEach
  void start() throws IOException {
    shop = new Sandbox(folder.resolve("shop")).project(Shop.PROJECT);
    connect();
  }

  private void connect() throws IOException {
    server = Peer.start(shop.root(), "mcp");
    server.result("initialize", INITIALIZE);
    server.tell("notifications/initialized", Map.of());
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private String call(String tool, Map<String, ?> arguments, boolean fails) throws IOException {
    JsonObject result =
        server.result("tools/call", Map.of("name", tool, "arguments", arguments)).getAsJsonObject();
    assertThat(result.get("isError").getAsBoolean()).as("%s", result).isEqualTo(fails);
    return result.getAsJsonArray("content").get(0).getAsJsonObject().get("text").getAsString();
  }

  private String answer(String tool, Map<String, ?> arguments) throws IOException {
    return call(tool, arguments, false);
  }

  private String refusal(String tool, Map<String, ?> arguments) throws IOException {
    return call(tool, arguments, true);
  }

  @Test
  void aProcessPrintsTheProtocolAloneAndAnswersAllBeforeItEnds() throws IOException {
    shop.write("tsconfig.json", "{ malformed");
    Peer process = Peer.spawn(shop.root(), "mcp");
    assertThat(Peer.errorCode(process.request("tools/list", Map.of()))).isEqualTo(-32600);
    assertThat(process.result("ping", Map.of()).toString()).isEqualTo("{}");
    assertThat(process.result("initialize", INITIALIZE).toString())
        .contains("2025-06-18", "repomap");
    assertThat(process.result("tools/list", Map.of()).getAsJsonObject().getAsJsonArray("tools"))
        .map(tool -> tool.getAsJsonObject().get("name").getAsString())
        .containsExactly("repo_map", "file_tree", "file_blocks", "find_symbol", "changes");
    process.sendBytes(
        "{\"jsonrpc\":\"2.0\",\"id\":\"last\",\"method\":\"tools/call\",\"params\":{\"name\":\"file_tree\"}}");
    process.close();
    assertThat(process.receive().toString()).contains("\"last\"", "app/models.py");
    assertThat(process.rest()).isEmpty();
    assertThat(process.exitCode()).isZero();
  }

  @Test
  void aCancelledCallGetsNoAnswer() throws IOException {
    Map<String, ?> call = Map.of("name", "file_tree", "arguments", Map.of());
    Closeable busy = AcDc.of(shop.root().toRealPath()).lock();
    try (busy) {
      for (int id : List.of(server.ask("tools/call", call), server.ask("tools/call", call))) {
        server.tell("notifications/cancelled", Map.of("requestId", id));
      }
      server.awaitRead();
    }
    assertThat(answer("file_tree", Map.of())).contains("app/models.py");
  }

  @Test
  void answersAreThoseOfTheCommandLine() throws IOException {
    assertThat(
            answer(
                "repo_map",
                Map.of("query", "add to the cart", "max_tokens", 300, "exclude", List.of("*.c"))))
        .isEqualTo(
            shop.output("--query", "add to the cart", "--max-tokens", "300", "--exclude", "*.c"));
    assertThat(answer("file_tree", Map.of())).isEqualTo(shop.output("tree"));
    assertThat(answer("file_tree", Map.of("path", "native/*.h")))
        .isEqualTo("# File Tree (1 file)\n\nnative/stock.h\n");
    assertThat(
            answer(
                "file_blocks",
                Map.of("paths", List.of("web/cart.ts", "gone.py", shop.root() + "/app/util.py"))))
        .isEqualTo(
            "# gone.py: not in the map: no such file\n"
                + shop.output("block", "web/cart.ts", "app/util.py"));
  }

  @Test
  void findsASymbolInTheFilesAsTheyAreNow() throws IOException {
    assertThat(answer("find_symbol", Map.of("name", "take")))
        .isEqualTo(
            """
            # Definition of function take(s: struct stock*) -> int
            native/stock.c:2:5: int take(struct stock *s) { return s->count--; }
            native/stock.h:3:5: int take(struct stock *s);
              | Takes one.
            # Uses of native/stock.c:2 (1)
            native/main.c:3:10: return take(s);
            """);
    shop.write("other.py", "def take(): ...\n");
    assertThat(answer("find_symbol", Map.of("name", "take")))
        .contains("native/stock.c:2:5", "other.py:1:5");
    assertThat(answer("find_symbol", Map.of("name", "app/auth.py:8:21")))
        .startsWith("# Definition of method User.validate()");
    assertThat(refusal("find_symbol", Map.of("name", "valdate"))).contains("User.validate");
  }

  @Test
  void aLongAnswerIsCutSaysSoAndCanBeContinued() throws IOException {
    for (int i = 0; i < 100; i++) {
      shop.write("data/record-" + i + ".txt", "");
    }
    StringBuilder whole = new StringBuilder();
    Pattern note = Pattern.compile("# Cut: .* offset=(\\d+)\\.\n");
    int pages = 0;
    for (int offset = 0; offset >= 0; pages++) {
      String page = answer("file_tree", Map.of("max_tokens", 200, "offset", offset));
      assertThat(Encoding.O200K_BASE.count(page)).isLessThanOrEqualTo(200);
      Matcher cut = note.matcher(page);
      offset = cut.find() ? Integer.parseInt(cut.group(1)) : -1;
      whole.append(cut.replaceAll(""));
    }
    assertThat(pages).isGreaterThan(2);
    assertThat(whole).hasToString(shop.output("tree"));

    shop.write(
        "wide.py",
        IntStream.range(0, 400)
            .mapToObj(i -> "p" + i)
            .collect(Collectors.joining(",\n", "def f(", "): ...\n")));
    String wide =
        answer("file_blocks", Map.of("paths", List.of("wide.py"), "max_tokens", 200, "offset", 1));
    assertThat(wide).endsWith("[line cut]\n");
    assertThat(Encoding.O200K_BASE.count(wide)).isLessThanOrEqualTo(200);
  }

  @Test
  void tellsTheChangesSinceAStateThatAnEarlierServerGave() throws IOException {
    String state = answer("changes", Map.of()).strip().replace("state: ", "");
    server.close();
    shop.write("app/util.py", "def slug(text, more): ...\n")
        .write("new.py", "")
        .delete("web/main.ts");
    shop.write("native/main.c", "#include \"stock.h\"\nint run(struct stock *s) { return 0; }\n");
    connect();
    assertThat(answer("changes", Map.of("since", state)).lines().skip(2))
        .containsExactly("M app/util.py", "B native/main.c", "A new.py", "D web/main.ts");

    shop.write(".ac-dc/repomap/states/" + state, State.HEADER);
    assertThat(refusal("changes", Map.of("since", state))).contains("no such state");
    assertThat(refusal("changes", Map.of("since", "../../../x"))).contains("no such state");
  }

  @Test
  void keepsOnlyTheLatestStates() throws IOException {
    for (int i = 0; i < 18; i++) {
      shop.write("new.py", "x = " + i);
      answer("changes", Map.of());
    }
    assertThat(shop.root().resolve(".ac-dc/repomap/states").toFile().list()).hasSize(16);
  }

  @Test
  void keepsStatesInMemoryWhereItCannotSaveThem() throws IOException {
    shop.write(".ac-dc", "not a folder");
    String state = answer("changes", Map.of()).strip().replace("state: ", "");
    shop.write("new.py", "");
    assertThat(answer("changes", Map.of("since", state))).endsWith("\nA new.py\n");
  }

  @Test
  void refusesPathsOutsideTheRoot() throws IOException {
    Files.writeString(folder.resolve("outside.py"), "def hidden(): ...\n");
    Files.createSymbolicLink(shop.root().resolve("out"), folder);
    for (String path :
        List.of(
            "../outside.py",
            folder + "/outside.py",
            "out/outside.py",
            "out/absent.py",
            "app/../out/../x")) {
      assertThat(refusal("file_blocks", Map.of("paths", List.of("app/util.py", path))))
          .contains("outside the root");
      assertThat(refusal("file_tree", Map.of("path", path))).contains("outside the root");
      assertThat(refusal("repo_map", Map.of("focus", List.of(path)))).contains("outside the root");
      assertThat(refusal("find_symbol", Map.of("name", path + ":1:5")))
          .contains("outside the root");
    }
  }

  @Test
  void wrongArgumentsAreToldToTheModel() throws IOException {
    assertThat(refusal("file_blocks", Map.of())).contains("paths");
    assertThat(refusal("repo_map", Map.of("max_tokens", "many"))).contains("max_tokens");
    assertThat(refusal("repo_map", Map.of("budget", 1000))).contains("budget");
    assertThat(refusal("repo_map", Map.of("focus", List.of("gone.py")))).contains("no such file");
    assertThat(refusal("file_tree", Map.of("offset", 1000))).contains("only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not json                                                                  | -32700
          {"jsonrpc": "2.0", "id": 1                                                | -32700
          []                                                                        | -32600
          {"jsonrpc": "2.0", "id": null, "method": "ping"}                          | -32600
          {"jsonrpc": "2.0", "id": 1, "method": "no/such"}                          | -32601
          {"jsonrpc": "2.0", "id": 1, "method": "tools/call"}                       | -32602
          {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": {}}         | -32602
          {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": {"name": "none"}}                     | -32602
          {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": {"name": "changes", "arguments": 1}}  | -32602
          """)
  void aMalformedMessageGetsItsErrorAndTheServerCarriesOn(String line, int code)
      throws IOException {
    server.send(line);
    assertThat(Peer.errorCode(server.receive())).isEqualTo(code);
    assertThat(server.result("ping", Map.of()).toString()).isEqualTo("{}");
  }
}
