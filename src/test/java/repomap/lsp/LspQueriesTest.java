package repomap.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Peer;
import repomap.testing.Sandbox;
import repomap.testing.Shop;

/** An editor's session. Places are written as the protocol counts them, from 0. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspQueriesTest {
  @TempDir Path folder;
  private Path root;
  private Sandbox shop;
  private Peer server;

  /** The editor knows the root by a link with a space in its name. */
  @BeforeEach
  void start() throws IOException {
    shop = new Sandbox(folder.resolve("shop")).project(Shop.PROJECT);
    root = Files.createSymbolicLink(folder.resolve("my link"), shop.root());
    server = Peer.start(folder, "lsp");
    Map<String, ?> trees =
        Map.of("documentSymbol", Map.of("hierarchicalDocumentSymbolSupport", true));
    server.result(
        "initialize",
        Map.of("rootUri", root.toUri().toString(), "capabilities", Map.of("textDocument", trees)));
    server.tell("initialized", Map.of());
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private String uri(String path) {
    return root.resolve(path).toUri().toString();
  }

  private static Map<String, Integer> position(int line, int character) {
    return Map.of("line", line, "character", character);
  }

  private Map<String, ?> at(String path, int line, int character) {
    return Map.of(
        "textDocument",
        Map.of("uri", uri(path)),
        "position",
        position(line, character),
        "context",
        Map.of("includeDeclaration", true, "triggerKind", 1));
  }

  private void open(String path, String text) throws IOException {
    server.tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri(path), "languageId", "", "version", 1, "text", text)));
  }

  private void change(String path, Map<String, ?> change) throws IOException {
    server.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(path), "version", 2),
            "contentChanges",
            List.of(change)));
  }

  private static String start(JsonElement range) {
    JsonObject start = range.getAsJsonObject().getAsJsonObject("start");
    return start.get("line") + ":" + start.get("character");
  }

  private List<String> places(String method, String path, int line, int character)
      throws IOException {
    List<String> places = new ArrayList<>();
    for (JsonElement found :
        server.result("textDocument/" + method, at(path, line, character)).getAsJsonArray()) {
      Path file = Path.of(URI.create(found.getAsJsonObject().get("uri").getAsString()));
      places.add(root.relativize(file) + ":" + start(found.getAsJsonObject().get("range")));
    }
    return places;
  }

  private static List<String> field(JsonElement array, String name) {
    return array.getAsJsonArray().asList().stream()
        .map(item -> item.getAsJsonObject().get(name).getAsString())
        .toList();
  }

  private JsonArray outline(String path) throws IOException {
    return server.result("textDocument/documentSymbol", at(path, 0, 0)).getAsJsonArray();
  }

  @Test
  void columnsAreUtf16Units() throws IOException {
    assertThat(places("references", "app/models.py", 13, 8))
        .containsExactly("app/auth.py:7:21", "app/models.py:13:8");
    assertThat(places("definition", "app/auth.py", 7, 21)).containsExactly("app/models.py:13:8");
    assertThat(places("definition", "app/auth.py", 7, 19)).containsExactly("app/auth.py:6:4");
    open("marked.py", "\uFEFFvalue = 1\nprint(value)\n");
    assertThat(places("definition", "marked.py", 1, 6)).containsExactly("marked.py:0:1");
  }

  @Test
  void outlinesSearchesAndHovers() throws IOException {
    assertThat(field(outline("app/models.py"), "name")).containsExactly("Base", "User");
    assertThat(field(outline("app/models.py").get(1).getAsJsonObject().get("children"), "name"))
        .containsExactly("__init__", "name", "validate");
    assertThat(field(server.result("workspace/symbol", Map.of("query", "slug")), "name"))
        .containsExactly("slug", "Sluggish");
    assertThat(field(server.result("workspace/symbol", Map.of("query", "user.vld")), "name"))
        .containsExactly("validate");
    assertThat(server.result("textDocument/hover", at("web/main.ts", 3, 20)).toString())
        .contains("markdown", "Cart.add(item: string", "Adds one item.");
    assertThat(server.result("textDocument/hover", at("web/main.ts", 99, 99)).isJsonNull())
        .isTrue();
    assertThat(places("declaration", "native/main.c", 2, 9)).containsExactly("native/stock.h:2:4");
    assertThat(outline("README.md")).isEmpty();
  }

  @Test
  void givesTheCallHierarchy() throws IOException {
    JsonElement login =
        server
            .result("textDocument/prepareCallHierarchy", at("app/auth.py", 12, 0))
            .getAsJsonArray()
            .get(0);
    assertThat(calls("incomingCalls", "from", login)).containsExactly("app/auth.py 12:0");
    assertThat(calls("outgoingCalls", "to", login))
        .containsExactly("User 6:11 8:11", "validate 7:21", "slug 8:16");
    JsonElement take =
        server
            .result("textDocument/prepareCallHierarchy", at("native/stock.h", 2, 4))
            .getAsJsonArray()
            .get(0);
    assertThat(calls("incomingCalls", "from", take)).containsExactly("run 2:9");
  }

  private List<String> calls(String method, String end, JsonElement item) throws IOException {
    List<String> calls = new ArrayList<>();
    for (JsonElement call :
        server.result("callHierarchy/" + method, Map.of("item", item)).getAsJsonArray()) {
      StringBuilder text =
          new StringBuilder(call.getAsJsonObject().getAsJsonObject(end).get("name").getAsString());
      call.getAsJsonObject()
          .getAsJsonArray("fromRanges")
          .forEach(range -> text.append(' ').append(start(range)));
      calls.add(text.toString());
    }
    return calls;
  }

  @Test
  void otherFilesSeeABufferAndTheDiskDoesNot() throws IOException {
    String map = shop.output();
    open("app/util.py", "def broken(\n\ndef unsaved(): ...\ndef slug(text): ...\n");
    open("app/fresh.py", "from app.util import slug\nslug(1)\n");
    assertThat(places("references", "app/auth.py", 8, 16))
        .containsExactly(
            "app/auth.py:8:16", "app/fresh.py:0:21", "app/fresh.py:1:0", "app/util.py:3:4");
    assertThat(root.resolve(".ac-dc/symbol_map.txt")).hasContent(map);
    assertThat(
            new String(
                Files.readAllBytes(root.resolve(".ac-dc/repomap/pack")),
                StandardCharsets.ISO_8859_1))
        .doesNotContain("unsaved", "fresh");
    assertThat(shop.output()).isEqualTo(map);

    server.tell("textDocument/didClose", at("app/util.py", 0, 0));
    assertThat(places("definition", "app/fresh.py", 1, 0)).containsExactly("app/util.py:0:4");
    server.tell("textDocument/didClose", at("app/fresh.py", 0, 0));
    assertThat(places("references", "app/auth.py", 8, 16))
        .containsExactly("app/auth.py:8:16", "app/util.py:0:4");
  }

  @Test
  void completesWhileALineIsTyped() throws IOException {
    open("new.py", "from app.models import User\r\nuser = User('😀')\r\n");
    change(
        "new.py",
        Map.of(
            "range", Map.of("start", position(1, 17), "end", position(1, 99)), "text", "; user.s"));
    JsonElement items =
        server
            .result("textDocument/completion", at("new.py", 1, 25))
            .getAsJsonObject()
            .get("items");
    assertThat(field(items, "label")).containsExactly("save");
    assertThat(
            start(
                items
                    .getAsJsonArray()
                    .get(0)
                    .getAsJsonObject()
                    .getAsJsonObject("textEdit")
                    .get("range")))
        .isEqualTo("1:24");
    change("new.py", Map.of("text", "def whole(): ...\n"));
    assertThat(field(outline("new.py"), "name")).containsExactly("whole");
  }

  @Test
  void followsTheDiskAndTheSettingsUnasked() throws IOException {
    open("new.py", "from app.util import slug\n");
    shop.write("app/util.py", "\n\ndef slug(text): ...\n");
    assertThat(places("definition", "new.py", 0, 21)).containsExactly("app/util.py:2:4");
    shop.delete("app/util.py");
    assertThat(places("definition", "app/auth.py", 8, 16)).isEmpty();
    shop.write(".ac-dc/repomap.toml", "ignore = [\"web/\"]\n");
    assertThat(outline("web/cart.ts")).isEmpty();
  }

  @Test
  void anIgnoredBufferAnswersForItselfOnly() throws IOException {
    shop.write(".gitignore", "out/\n");
    open("out/copy.py", "from app.util import slug\n");
    assertThat(places("definition", "out/copy.py", 0, 21)).containsExactly("app/util.py:0:4");
    assertThat(places("references", "app/util.py", 0, 4))
        .containsExactly("app/auth.py:8:16", "app/util.py:0:4");
  }

  @Test
  void aUriComesBackAsTheEditorWroteIt() throws IOException {
    shop.write("a$b+c.py", "value = 1\n");
    String uri = root.toUri() + "a%24b+c.py";
    Map<String, ?> place = Map.of("textDocument", Map.of("uri", uri), "position", position(0, 0));
    assertThat(field(server.result("textDocument/definition", place), "uri")).containsExactly(uri);
  }

  @Test
  void refusesPathsOutsideTheRoot() throws IOException {
    Files.writeString(folder.resolve("outside.py"), "def hidden(): ...\n");
    Files.createSymbolicLink(root.resolve("out"), folder);
    for (String uri :
        List.of(uri("../outside.py"), uri("out/outside.py"), uri("out/absent.py"), "untitled:1")) {
      JsonObject response =
          server.request("textDocument/documentSymbol", Map.of("textDocument", Map.of("uri", uri)));
      assertThat(Peer.errorCode(response)).isEqualTo(-32803);
    }
  }
}
