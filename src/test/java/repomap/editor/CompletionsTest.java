package repomap.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.testing.Sandbox;
import repomap.testing.Shop;

/** A file with a bar at the cursor in, names out. */
class CompletionsTest {
  private static final String USER = "from app.models import User\ndef f(user: User):\n    ";
  private static final String CART = "import { Cart } from './cart';\nfunction f(cart: Cart) {\n  ";
  private static final String STOCK = "#include \"stock.h\"\nint f(struct stock *s) {\n  ";

  @TempDir Path root;

  private List<String> offered(String path, String source) {
    String before = source.substring(0, source.indexOf('|'));
    String place =
        ":" + before.split("\n", -1).length + ":" + (before.length() - before.lastIndexOf('\n'));
    Sandbox shop = new Sandbox(root).project(Shop.PROJECT).write(path, source.replace("|", ""));
    return shop.output("completions", path + place)
        .lines()
        .map(line -> line.split("\t", 2)[0])
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user.|",
        "user.|\n    return 1",
        "if user.|",
        "print(1, [user.|",
        "User('a').|",
        "x = {1: user.|\ndef g(): ...",
        "for x in user.|"
      })
  void offersOwnAndInheritedMembersInAHalfTypedLine(String line) {
    assertThat(offered("new.py", USER + line + "\n"))
        .containsExactly("__init__", "name", "save", "validate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cart.|",
        "cart?.|\n  return 1;",
        "if (cart.add('x').|",
        "cart\n    .add('x')\n    .|",
        "[cart].map(each => each.|"
      })
  void offersMembersInTypeScript(String line) {
    assertThat(offered("web/new.ts", CART + line + "\n}\n")).containsExactly("add", "total");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s->|", "s->|\n  return 1;", "while (s->c|", "int n = (*s).|\n  int m;"})
  void offersMembersInC(String line) {
    assertThat(offered("native/new.c", STOCK + line + "\n}\n"))
        .containsExactly("capacity", "count");
  }

  @Test
  void offersNothingForAnUnknownReceiver() {
    assertThat(offered("new.py", "def f(user):\n    user.|\n")).isEmpty();
  }

  @Test
  void offersLocalsAndTheFilesImportedAndStarImportedNames() {
    assertThat(
            offered(
                "new.py",
                "import os\nfrom app.util import *\n"
                    + USER
                    + "here = 1\n    |\ndef g(elsewhere): ...\n"))
        .containsExactly("f", "g", "here", "os", "slug", "Sluggish", "User", "user");
  }

  @Test
  void anExactPrefixComesBeforeTheAlphabet() {
    assertThat(offered("new.py", "from app.util import *\nSlab = slot = 1\nSl|\n"))
        .containsExactly("Slab", "Sluggish", "slot", "slug");
  }

  @Test
  void offersTheMembersOfTheClassAround() {
    assertThat(
            offered(
                "new.py",
                "from app.models import User\nclass Admin(User):\n    def sack(self):\n        sa|\n"))
        .containsExactly("sack", "save");
    assertThat(offered("web/new.ts", "class A {\n  total = 1;\n  to|\n}\n")).contains("total");
  }

  @Test
  void offersWhatAModuleOrANamespaceHolds() {
    assertThat(offered("new.py", "import app\napp.|\n")).containsExactly("auth", "models", "util");
    assertThat(offered("new.py", "from app.models import U|\n")).containsExactly("User");
    assertThat(offered("web/new.ts", "import { | } from './cart';\n")).containsExactly("Cart");
    assertThat(
            offered(
                "new.cpp", "namespace db { int open(); }\nint oops;\nvoid f() {\n  db::o|\n}\n"))
        .containsExactly("open");
    assertThat(offered("native/new.c", STOCK + "ta|\n}\n")).containsExactly("take");
  }

  @Test
  void aMemberIsNotTakenForATypeThatTheNextLineDeclares() {
    assertThat(
            offered(
                "log/Log.java",
                "package log;\nclass Log {\n  void put(Log log) {\n    log.|\n    log.put(log);\n  }\n}\n"))
        .containsExactly("put");
  }

  @Test
  void offersExtensionsThatTakeTheReceiver() {
    String source =
"""
class Cat { public int Age; }
static class More { public static void Pet(this Cat cat) {} public static void Pad(this string text) {} }
class Home {
  void Run(Cat cat) {
    cat.|
  }
}
""";
    assertThat(offered("Home.cs", source)).containsExactly("Age", "Pet");
  }

  @Test
  void offersImportsThatTheExtractorSpellsOut() {
    new Sandbox(root).write("lib/Sender.php", "<?php\nnamespace Mail;\nclass Sender {}\n");
    assertThat(
            offered(
                "job.php",
                "<?php\nnamespace Jobs;\nuse Mail\\Sender as Postman;\nfunction poll() {\n  new Po|\n}\n"))
        .containsExactly("Postman", "poll");
  }

  @Test
  void offersQualifiedConstantsAndNamesWithASigil() {
    new Sandbox(root).write("net.rb", "module Net\n  class Client; end\n  LIMIT = 1\nend\n");
    assertThat(offered("a.rb", "module Net\n  Cl|\nend\n")).containsExactly("Client");
    assertThat(offered("a.rb", "Net::|\n")).containsExactly("Client", "LIMIT");
    assertThat(offered("a.js", "class A {\n  #count = 0;\n  f() {\n    this.#c|\n  }\n}\n"))
        .containsExactly("#count");
  }

  @Test
  void twoColonsWithoutAReceiverStandBeforeAPlainName() {
    assertThat(offered("a.kt", "fun audit() {}\nfun main() {\n  run(::au|)\n}\n"))
        .containsExactly("audit");
    assertThat(offered("a.cpp", "int audit();\nvoid f() {\n  ::au|\n}\n")).containsExactly("audit");
  }
}
