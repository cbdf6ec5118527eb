package repomap.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.testing.Sandbox;
import repomap.testing.Shop;

/** A position or a name in, places out. */
class EditorCommandsTest {
  @TempDir Path root;
  private Sandbox shop;

  @BeforeEach
  void writeProject() {
    shop = new Sandbox(root).project(Shop.PROJECT);
  }

  private String places(String command, String what) {
    return shop.output(command, what)
        .lines()
        .map(line -> line.split(": ", 2)[0])
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "app/auth.py:8:21, app/models.py:14:9", // after an emoji, which is one column
    "app/auth.py:8:29, app/models.py:14:9", // just past the name
    "app/auth.py:1:24, app/models.py:10:7",
    "app/auth.py:1:10, app/models.py:1:1",
    "app/auth.py:3:17, app/util.py:1:1",
    "app/auth.py:9:17, app/util.py:1:5",
    "app/auth.py:10:12, app/auth.py:7:5",
    "app/auth.py:9:5, app/auth.py:7:5",
    "app/auth.py:7:17, app/auth.py:6:11",
    "app/auth.py:6:1, app/auth.py:6:5",
    "app/models.py:15:21, app/models.py:5:9",
    "app/models.py:15:32, app/models.py:1:8",
    "web/main.ts:1:18, web/cart.ts:1:14",
    "web/main.ts:2:32, web/cart.ts:1:14",
    "web/main.ts:1:34, web/cart.ts:1:1",
    "web/main.ts:4:3, web/main.ts:3:7",
    "web/main.ts:4:31, web/cart.ts:4:3",
    "native/main.c:3:10, native/stock.c:2:5",
    "native/stock.h:3:5, native/stock.c:2:5",
    "native/main.c:1:12, native/stock.h:1:1",
    "User.validate, app/models.py:14:9",
    "./web/../app/models.py:14, app/models.py:14:9",
    "take, native/stock.c:2:5"
  })
  void definition(String what, String place) {
    assertThat(places("definition", what)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource({
    "User, app/auth.py:1:24 app/auth.py:7:12 app/auth.py:9:12",
    "app/models.py:5:9, app/models.py:15:21",
    "app/auth.py:7:5, app/auth.py:8:16 app/auth.py:9:5 app/auth.py:10:12",
    "app/models.py:1:8, app/models.py:15:32",
    "web/main.ts:3:7, web/main.ts:4:3 web/main.ts:4:9",
    "native/stock.c:2:5, native/main.c:3:10",
    "app/models.py, app/auth.py:1:24 app/auth.py:7:12 app/auth.py:8:21 app/auth.py:9:12",
    "checkout, ''"
  })
  void references(String what, String places) {
    assertThat(places("references", what)).isEqualTo(places);
  }

  @Test
  void hoverGivesTheSignatureAndTheDocComment() {
    assertThat(shop.output("hover", "app/models.py:15:21"))
        .isEqualTo("method Base.save(force = False) -> bool\n\nWrites the <b>row</b>.\n");
    assertThat(shop.output("hover", "web/main.ts:4:20"))
        .isEqualTo("method Cart.add(item: string, count?: number) -> Cart\n\nAdds one item.\n");
    assertThat(shop.output("hover", "native/main.c:3:10")).endsWith("\n\nTakes one.\n");
    assertThat(shop.output("hover", "app/auth.py:10:12")).isEqualTo("variable user: User\n");
    assertThat(shop.output("hover", "app/auth.py:7:17")).isEqualTo("parameter name: str\n");
    assertThat(shop.output("hover", "app/auth.py:3:17")).isEqualTo("module app/util.py\n");
  }

  @Test
  void aDocCommentCannotEndItsFence() {
    shop.write("f.py", "def f():\n    \"\"\"```\n    ![](x)\"\"\"\n");
    assertThat(JsonParser.parseString(shop.output("hover", "f.py:1:5", "--json")).getAsString())
        .isEqualTo("```python\nfunction f()\n```\n\n````text\n```\n![](x)\n````");
  }

  @Test
  void outlineListsEverySymbolWithItsLine() {
    assertThat(shop.output("outline", "web/cart.ts"))
        .isEqualTo("c Cart:1\n  m add(item,count?)->Cart:3\n  v total:4\n");
    JsonObject cart =
        JsonParser.parseString(shop.output("outline", "web/cart.ts", "--json"))
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertThat(cart.get("kind").getAsString()).isEqualTo("class");
    assertThat(cart.getAsJsonArray("children")).hasSize(2);
  }

  @Test
  void jsonHasTheDocumentedShapes() {
    assertThat(shop.output("definition", "slug", "--json"))
        .isEqualTo(
            "{\"file\":\"app/util.py\",\"range\":{\"start_line\":1,\"start_col\":5,\"end_line\":1,\"end_col\":9}}\n");
    assertThat(shop.output("references", "slug", "--json"))
        .isEqualTo(
            "[{\"file\":\"app/auth.py\",\"range\":{\"start_line\":9,\"start_col\":17,\"end_line\":9,\"end_col\":21}}]\n");
    assertThat(shop.output("completions", "app/auth.py:8:24", "--json"))
        .isEqualTo(
            "[{\"label\":\"validate\",\"kind\":\"method\",\"detail\":\"method User.validate() -> bool\"}]\n");
  }

  @ParameterizedTest
  @CsvSource({
    "definition, app/auth.py:8:5, 1, null, nothing that the repository defines",
    "hover, app/auth.py:5:1, 1, '\"\"', nothing that the repository defines",
    "references, app/auth.py:99:1, 1, [], past the end",
    "references, app/gone.py, 1, [], no such file",
    "definition, valdate, 1, null, User.validate",
    "outline, gone.py, 1, [], no such file",
    "hover, app/auth.py:0:1, 2, '', count from 1",
    "completions, app/auth.py, 2, '', expected FILE:LINE:COLUMN",
    "definition, ../x.py:1:1, 2, '', outside the root"
  })
  void saysWhyThereIsNoAnswer(String command, String what, int code, String json, String why) {
    Sandbox.Run run = shop.run(command, what, "--json");
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out().strip()).isEqualTo(json);
    assertThat(run.err()).contains(why);
  }

  @Test
  void anImpliedSymbolIsAtNoPosition() {
    shop.write("net.rb", "# The network.\nmodule Net\nend\n");
    assertThat(shop.run("hover", "net.rb:1:1").code()).isEqualTo(1);
  }

  @Test
  void anAmbiguousNameListsItsCandidates() {
    shop.write("other.py", "def slug(): ...\n");
    assertThat(shop.run("definition", "slug").err()).contains("app/util.py:slug", "other.py:slug");
    assertThat(places("definition", "other.py:slug")).isEqualTo("other.py:1:5");
  }

  @Test
  void anotherEncodingAndLineEndingGiveTheSameAnswer() throws IOException {
    String expected = shop.output("references", "app/auth.py:7:5");
    String text = Files.readString(root.resolve("app/auth.py")).replace("\n", "\r\n");
    shop.write("app/auth.py", text.getBytes(StandardCharsets.UTF_16));
    assertThat(shop.output("references", "app/auth.py:7:5")).isEqualTo(expected);
  }
}
