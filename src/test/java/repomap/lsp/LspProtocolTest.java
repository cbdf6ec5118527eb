package repomap.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.source.AcDc;
import repomap.testing.Peer;
import repomap.testing.Sandbox;
import repomap.testing.Shop;

/** The life cycle, and what a malformed message gets. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspProtocolTest {
  private static final Map<String, ?> INITIALIZE = Map.of("capabilities", Map.of());
  private static final Map<String, ?> SEARCH = Map.of("query", "login");

  @TempDir Path root;

  @Test
  void aProcessPrintsTheProtocolAlone() throws IOException {
    new Sandbox(root).project(Shop.PROJECT).write("tsconfig.json", "{ malformed");
    Peer server = Peer.spawn(root, "lsp");
    assertThat(Peer.errorCode(server.request("workspace/symbol", SEARCH))).isEqualTo(-32002);
    assertThat(server.result("initialize", INITIALIZE).toString())
        .contains("callHierarchyProvider");
    server.tell("initialized", Map.of());
    assertThat(Peer.errorCode(server.request("initialize", INITIALIZE))).isEqualTo(-32600);
    assertThat(server.result("workspace/symbol", SEARCH).getAsJsonArray()).hasSize(1);
    assertThat(server.result("shutdown", Map.of()).isJsonNull()).isTrue();
    assertThat(Peer.errorCode(server.request("workspace/symbol", SEARCH))).isEqualTo(-32600);
    server.tell("exit", Map.of());
    assertThat(server.rest()).isEmpty();
    assertThat(server.exitCode()).isZero();
  }

  @Test
  void aRequestThatIsCancelledWhileItWaitsGetsAnError() throws IOException {
    try (Peer server = Peer.start(root, "lsp")) {
      server.result("initialize", INITIALIZE);
      Closeable busy = AcDc.of(root.toRealPath()).lock();
      try (busy) {
        server.ask("workspace/symbol", SEARCH);
        server.tell("$/cancelRequest", Map.of("id", server.ask("workspace/symbol", SEARCH)));
        server.ask("workspace/symbol", SEARCH);
        server.awaitRead();
      }
      assertThat(server.receive().has("result")).isTrue();
      assertThat(Peer.errorCode(server.receive())).isEqualTo(-32800);
      assertThat(server.receive().has("result")).isTrue();
    }
  }

  @Test
  void exitWithoutShutdownIsAFailure() throws IOException {
    try (Peer server = Peer.start(root, "lsp", "--stdio")) {
      server.tell("exit", Map.of());
      assertThat(server.exitCode()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"jsonrpc": "2.0", "id": 1, "method"                                   | -32700
          {jsonrpc: 2}                                                           | -32700
          {} {}                                                                  | -32700
          ''                                                                     | -32700
          [1]                                                                    | -32600
          {"jsonrpc": "2.0", "id": 1}                                            | -32600
          {"jsonrpc": "2.0", "id": {}, "method": "shutdown"}                     | -32600
          {"id": 1, "method": "shutdown"}                                        | -32600
          {"jsonrpc": "2.0", "id": "a", "method": "textDocument/rename"}         | -32601
          {"jsonrpc": "2.0", "id": 1, "method": "textDocument/hover"}            | -32602
          {"jsonrpc": "2.0", "id": 1, "method": "textDocument/hover", "params": {}}               | -32602
          {"jsonrpc": "2.0", "id": 1, "method": "textDocument/hover", "params": {"position": 3}}  | -32602
          """)
  void aMalformedMessageGetsItsError(String body, int code) throws IOException {
    try (Peer server = Peer.start(root, "lsp")) {
      server.result("initialize", INITIALIZE);
      server.send(body);
      assertThat(Peer.errorCode(server.receive())).isEqualTo(code);
      assertThat(server.result("workspace/symbol", SEARCH).getAsJsonArray()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "noise\r\n",
        "noise",
        "Content-Length: many\r\n\r\n{}",
        "Content-Length: -2\r\n\r\n{}",
        "Content-Type: text\r\n\r\n{}",
        "Content-Length: 99999999999\r\n\r\n{}"
      })
  void aMalformedFrameGetsOneErrorAndTheNextIsRead(String bytes) throws IOException {
    try (Peer server = Peer.start(root, "lsp")) {
      server.sendBytes(bytes);
      server.send(
          "{\"jsonrpc\": \"2.0\", \"id\": 7, \"method\": \"initialize\", \"params\": {\"capabilities\": {}}}");
      assertThat(Peer.errorCode(server.receive())).isEqualTo(-32700);
      assertThat(server.receive().has("result")).isTrue();
    }
  }

  @Test
  void malformedNotificationsAndStrayResponsesGetNoAnswer() throws IOException {
    try (Peer server = Peer.start(root, "lsp")) {
      server.result("initialize", INITIALIZE);
      server.tell("textDocument/didOpen", Map.of("textDocument", 1));
      server.tell("$/cancelRequest", Map.of("id", 1));
      server.send("{\"jsonrpc\": \"2.0\", \"id\": 1, \"result\": null}");
      assertThat(server.result("workspace/symbol", SEARCH).getAsJsonArray()).isEmpty();
    }
  }
}
