package repomap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.testing.Sandbox;
import repomap.testing.Sandbox.Run;

class GraphQueriesTest {
  private static final String PYTHON =
      """
      === app/__init__.py ===
      from app.models import User
      === app/models.py ===
      from app import store

      class User:
          def __init__(self):
              self.validate()

          def validate(self):
              if store.ready():
                  store.save(self)
              store.ready()

      class Order:
          def validate(self):
              pass
      === app/store.py ===
      import app.models

      def ready():
          pass

      def save(user):
          pass

      class Store:
          def save(self):
              pass
      === app/views.py ===
      from app.models import User

      def show():
          User().validate()

      guest = None
      User()
      === main.py ===
      from app.views import show
      show()
      """;

  private static final String CPP =
      """
      === db.h ===
      namespace kv {
      int open(int mode);
      int open(int mode, int flags);
      class Db {
       public:
        int get();
        bool operator==(const Db& other) const;
      };
      }
      === db.cc ===
      #include "db.h"
      static int log() { return 0; }
      using namespace kv;
      int kv::open(int mode) { return log(); }
      int kv::open(int mode, int flags) { return 1; }
      int Db::get() { return open(1); }
      === main.cc ===
      #include "db.h"
      static int log() { return 1; }
      int main() {
        kv::Db db;
        kv::open(1, 2);
        return db.get() + log();
      }
      """;

  @TempDir Path root;

  private Sandbox project(String files) {
    return new Sandbox(root).project(files);
  }

  @Test
  void callersGiveEachCallWithTheSymbolAroundIt() {
    assertThat(project(PYTHON).output("callers", "User.validate"))
        .isEqualTo("app/models.py:5:14  User.__init__\napp/views.py:4:12  show\n");
  }

  @Test
  void constructingAClassCallsItsConstructor() {
    assertThat(project(PYTHON).output("callers", "User.__init__"))
        .isEqualTo("app/views.py:4:5  show\napp/views.py:7:1  (top level)\n");
  }

  @Test
  void calleesAreDistinctAndInCallOrder() {
    Sandbox box = project(PYTHON);
    assertThat(box.output("callees", "User.validate"))
        .isEqualTo("app/store.py:3:5  ready\napp/store.py:6:5  save\n");
    assertThat(box.output("callees", "User")).startsWith("app/models.py:7:9  User.validate\n");
  }

  @Test
  void callsAsJson() {
    Sandbox box = project(PYTHON);
    assertThat(box.output("callers", "show", "--json").replace('"', '\''))
        .isEqualTo("[{'file':'main.py','line':2,'column':1,'conditional':false,'caller':null}]\n");
    assertThat(box.output("callees", "User.validate", "--json").replace('"', '\''))
        .contains(
            "{'name':'save','kind':'function','file':'app/store.py','line':6,'column':5,'calls':"
                + "[{'file':'app/models.py','line':9,'column':19,'conditional':true}]}");
    assertThat(box.output("callers", "Order.validate", "--json")).isEqualTo("[]\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "User::validate",
        "User#validate",
        "User.validate()",
        "models.User.validate",
        "app.models.User.validate",
        "app.User.validate",
        "app/models.py:User.validate",
        "./app/models.py:User.validate",
        "models.py:User.validate",
        "app/models.py:7"
      })
  void spellingsOfOneName(String name) {
    assertThat(project(PYTHON).output("callers", name)).contains("app/views.py:4:12");
  }

  @Test
  void anAmbiguousNameListsSpellingsThatEachMeanOneSymbol() {
    Sandbox box = project(PYTHON);
    Run run = box.run("callers", "save");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "app/store.py:save (function, line 6)", "app/store.py:Store.save (method, line 10)");
    assertThat(box.output("callers", "app/store.py:save")).startsWith("app/models.py:9:19");
    assertThat(box.output("callers", "app/store.py:Store.save")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "User.valdiate, User.validate",
    "Usr, :User (",
    "user, :User (",
    "Guest.show, :show (",
    "valid, Order.validate"
  })
  void anUnknownNameSuggestsNearOnes(String name, String suggestion) {
    Run run = project(PYTHON).run("callees", name);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("did you mean", suggestion);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zzzzzz", ".", "::", "a:", "<", "main.py:99", "nowhere.py:show", "[(*"})
  void aNameThatMeansNothingIsNotFound(String name) {
    Run run = project(PYTHON).run("callers", name);
    assertThat(run.code()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains(name + ": no such symbol");
  }

  @Test
  void aDeclarationAndItsDefinitionAreOneSymbol() {
    Sandbox box = project(CPP);
    assertThat(box.output("callers", "kv::Db::get")).isEqualTo("main.cc:6:13  main\n");
    assertThat(box.output("callees", "kv::Db::get")).isEqualTo("db.cc:4:9  kv.open\n");
    assertThat(box.output("callees", "Db")).isEqualTo("db.cc:4:9  kv.open\n");
    assertThat(box.output("dependents", "db.cc")).isEqualTo("main.cc\n");
    assertThat(box.output("dependencies", "main.cc")).isEqualTo("db.cc\ndb.h\n");
  }

  @Test
  void aNameCoversAllOverloadsAndALineOne() {
    Sandbox box = project(CPP);
    assertThat(box.output("callers", "kv::open")).hasLineCount(2);
    assertThat(box.output("callers", "db.cc:5")).isEqualTo("main.cc:5:7  main\n");
    assertThat(box.output("callers", "Db::operator==")).isEmpty();
  }

  @Test
  void staticFunctionsOfTwoFilesStayApart() {
    Sandbox box = project(CPP);
    assertThat(box.run("callers", "log").err()).contains("db.cc:log", "main.cc:log");
    assertThat(box.output("callers", "main.cc:log")).isEqualTo("main.cc:6:21  main\n");
  }

  @Test
  void dependentsFollowCyclesOnce() {
    Sandbox box = project(PYTHON);
    assertThat(box.output("dependents", "app/store.py")).isEqualTo("app/models.py\n");
    assertThat(box.output("dependents", "app/store.py", "--transitive"))
        .isEqualTo("app/__init__.py\napp/models.py\napp/views.py\nmain.py\n");
    assertThat(box.output("dependencies", "main.py", "--transitive", "--json"))
        .contains("{\"file\":\"app/store.py\",\"distance\":3}");
    assertThat(box.run("dependents", "app/nowhere.py").code()).isEqualTo(1);
  }

  @Test
  void clustersNeedReferencesBothWays() {
    Sandbox box =
        new Sandbox(root)
            .write("a.js", "import './b c.js';")
            .write("b c.js", "import './a.js'; import './d.js';")
            .write("d.js", "import './b c.js';")
            .write("x.js", "import './y.js';")
            .write("y.js", "import './z.js';")
            .write("z.js", "import './x.js';");
    assertThat(box.output("clusters")).isEqualTo("a.js \"b c.js\" d.js\n");
    assertThat(box.output("clusters", "--json")).isEqualTo("[[\"a.js\",\"b c.js\",\"d.js\"]]\n");
  }

  @Test
  void pathsWithOneHashStayApart() {
    Sandbox box =
        new Sandbox(root).write("Aa.py", "").write("BB.py", "").write("c.py", "import BB");
    assertThat(box.output("dependencies", "c.py")).isEqualTo("BB.py\n");
    assertThat(box.output("dependents", "Aa.py")).isEmpty();
  }
}
