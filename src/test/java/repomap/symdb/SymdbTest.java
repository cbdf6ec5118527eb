package repomap.symdb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.sqlite.Database;
import repomap.testing.Sandbox;

/** The symdb commands on one small project, which is parsed once. */
class SymdbTest {
  @TempDir static Path folder;
  private static Sandbox box;

  @BeforeAll
  static void build() {
    box =
        new Sandbox(folder)
            .project(
                """
        === compile_commands.json ===
        [{"directory": ".", "file": "a.c", "command": "cc -isystem sys -DFAST a.c"},
         {"directory": ".", "file": "b.c", "command": "cc -isystem sys b.c"},
         {"directory": ".", "file": "shapes.cc", "command": "c++ shapes.cc"}]
        === sys/library.h ===
        #define LIMIT 99
        === config.h ===
        #include <library.h>
        #ifdef FAST
        #define STEP 8
        #else
        #define STEP 1
        #endif
        #if 0
        never
        #endif
        static int step = STEP;
        === body.h ===
        x = y;
        === a.c ===
        #include "config.h"
        #define CAP(v) ((v) < LIMIT ? (v) : LIMIT)
        int x, y, z, CAP = 3;
        int f(void) {
        #include "body.h"
        #define y 22
        #include "body.h"
        #undef y
        #define y y + z
        #include "body.h"
          if (x) return CAP(STEP); /* ) */
          return *"}</script><script>alert(1)</script>";
        }
        === b.c ===
        #include "config.h"
        === shapes.cc ===
        namespace geo { struct Shape { virtual int area() const = 0; virtual void draw(); }; }
        struct Square : geo::Shape { int area() const override; };
        struct Tile : Square { int area() const final; void draw(int); };
        """);
    assertThat(box.run("symdb", "build"))
        .isEqualTo(new Sandbox.Run(0, "", "repomap: 3 units, 3 parsed\n"));
  }

  @Test
  void expandsWithAndWithoutSystemMacros() {
    assertThat(box.output("symdb", "expand", "a.c"))
        .isEqualTo("a.c:11:17: CAP(STEP)\n  defined at a.c:2\n  => ((8) < 99 ? (8) : 99)\n");
    assertThat(box.output("symdb", "expand", "a.c:11", "--keep-system"))
        .endsWith("  => ((8) < LIMIT ? (8) : LIMIT)\n");
  }

  @Test
  void aFunctionLikeNameWithoutParenthesisIsNoUse() {
    assertThat(box.run("symdb", "expand", "a.c:3"))
        .isEqualTo(new Sandbox.Run(1, "", "repomap: a.c:3: no macro is used on this line\n"));
  }

  @Test
  void aHeaderShowsEachResultWithTheUnitsBehindIt() {
    assertThat(box.output("symdb", "expand", "config.h"))
        .isEqualTo(
            """
        config.h:10:19: STEP
          defined at config.h:3, in a.c
          => 8
          defined at config.h:5, in b.c
          => 1
        """);
    assertThat(box.output("symdb", "expand", "body.h"))
        .isEqualTo(
            """
        body.h:1:5: y
          defined at a.c:6, in a.c (1 of 3 readings)
          => 22
          defined at a.c:9, in a.c (1 of 3 readings)
          => y + z
          not a macro use in a.c (1 of 3 readings)
        """);
  }

  @Test
  void skippedLinesSayForWhom() {
    assertThat(box.output("symdb", "skipped", "config.h"))
        .isEqualTo(
            """
        config.h:3-3: skipped in some units: b.c
        config.h:5-5: skipped in some units: a.c
        config.h:8-8: skipped in every unit
        """);
  }

  @Test
  void includesGoBothWays() {
    assertThat(box.output("symdb", "includes", "b.c"))
        .isEqualTo("direct\tuser\tconfig.h\ntransitive\tsystem\tsys/library.h\n");
    assertThat(box.output("symdb", "includes", "sys/library.h", "--reverse"))
        .isEqualTo("direct\tuser\tconfig.h\ntransitive\tuser\ta.c\ntransitive\tuser\tb.c\n");
  }

  @Test
  void tokensAreClassifiedAndBracketsIgnoreCommentsAndStrings() throws IOException {
    String source = Files.readString(folder.resolve("a.c"));
    int use = source.indexOf("CAP(STEP)");
    assertThat(box.output("symdb", "tokens", "a.c").lines())
        .contains(
            "0\t1\tpunctuator\terased\t-\t-\t#",
            source.indexOf("CAP = 3") + "\t3\tidentifier\tcommon\t-\t-\tCAP",
            source.indexOf('{') + "\t4\tpunctuator\tcommon\t-\t" + source.lastIndexOf('}') + "\t{",
            use + "\t11\tidentifier\texpanded\t-\t-\tCAP",
            (use + 3) + "\t11\tpunctuator\texpanded\t-\t" + (use + 8) + "\t(",
            use + "\t11\tnumber\tmacro\t-\t-\t8",
            use + "\t11\tnumber\tmacro\tsystem\t-\t99",
            source.indexOf("/*") + "\t11\tcomment\terased\t-\t-\t/* ) */");
    assertThat(box.output("symdb", "tokens", "body.h"))
        .contains("4\t1\tidentifier\tcommon,expanded\t");
  }

  @Test
  void thePageIsSelfContainedAndSourceStaysText() throws IOException {
    box.output("symdb", "view", "a.c", "--html", "a.html");
    assertThat(Files.readString(folder.resolve("a.html")))
        .contains(
            "&lt;/script&gt;&lt;script&gt;alert(1)",
            "((8) &lt; 99 ? (8) : 99)",
            "((8) &lt; LIMIT ? (8) : LIMIT)")
        .doesNotContain("<script", "</script", "src=", "href=");
    assertThat(box.output("symdb", "view", "config.h"))
        .contains(" 3 ~ #define STEP 8\n", " 8 - never\n", "   > STEP => 1\n");
  }

  @Test
  void overridesAreFoundThroughEveryLevel() {
    assertThat(box.output("symdb", "overrides", "Shape"))
        .isEqualTo(
            """
        shapes.cc:1: geo::Shape::area() const = 0
          shapes.cc:2: Square::area() const
          shapes.cc:3: Tile::area() const
        shapes.cc:1: geo::Shape::draw()
        """);
    assertThat(box.output("symdb", "overrides", "Square::area")).hasLineCount(2);
    assertThat(box.run("symdb", "overrides", "Circle").code()).isEqualTo(1);
  }

  @Test
  void statisticsCountByFile() {
    assertThat(box.output("symdb", "stats").lines())
        .contains(
            "functions\tvariables\tbranches\tmacros\tfile",
            "1\t4\t2\t3\ta.c",
            "0\t1\t0\t1\tconfig.h");
  }

  @Test
  void theTablesAndViewsCanBeQueried() {
    try (Database database = Database.open(folder.resolve(".ac-dc/symdb.sqlite"))) {
      assertThat(database.query("PRAGMA foreign_key_check", row -> row.getString(1))).isEmpty();
      assertThat(database.number("SELECT dbVersion FROM ProjectOverview")).isEqualTo(1);
      assertThat(database.number("SELECT count(*) FROM CompileUnit WHERE sysHeader")).isEqualTo(2);
      assertThat(database.number("SELECT count(*) FROM Ifdef WHERE flag = 3")).isEqualTo(2);
      assertThat(
              database.query(
                  "SELECT expansionKeepingSystem FROM FileToken WHERE value = 'CAP' AND line = 11",
                  row -> row.getString(1)))
          .containsExactly("( ( 8 ) < LIMIT ? ( 8 ) : LIMIT )");
    }
  }

  @Test
  void onlyChangedUnitsAreParsedAgainAndOtherFilesAreLeftAlone(@TempDir Path other) {
    Sandbox own =
        new Sandbox(other)
            .write("a.c", "#include \"a.h\"\nint a = N + M + K;\n")
            .write("a.h", "#define N 1\n")
            .write("b.c", "int b;\n");
    assertThat(own.run("symdb", "build", "--db", "my.db", "-DM=5", "--clang-flag=-DK=7").err())
        .isEqualTo("repomap: 2 units, 2 parsed\n");
    own.write(".ac-dc/repomap.toml", "clang.flags = ['-DK=7']");
    own.write("a.h", "#define N 2\n");
    assertThat(own.output("symdb", "expand", "a.c", "--db", "my.db"))
        .contains("=> 2\n", "defined at <command line>\n  => 5\n", "=> 7\n");
    assertThat(own.run("symdb", "build", "--db", "my.db", "-DM=5").err())
        .contains("2 units, 0 parsed");
    assertThat(own.run("symdb", "build", "--db", "b.c")).extracting(Sandbox.Run::code).isEqualTo(2);
    assertThat(other.resolve("b.c")).hasContent("int b;");
  }

  @Test
  void aDatabaseOfTheFirstReleaseKeepsItsFlagsAndItsColumns(@TempDir Path other) {
    String columns =
        "SELECT t.name || '.' || c.name FROM sqlite_master t, pragma_table_info(t.name) c";
    try (Database old = Database.open(other.resolve("old.db"));
        Database today = Database.open(folder.resolve(".ac-dc/symdb.sqlite"))) {
      old.runScript(getClass(), "version-1.sql");
      assertThat(today.query(columns, row -> row.getString(1)))
          .containsAll(old.query(columns, row -> row.getString(1)));
    }
    assertThat(
            new Sandbox(other)
                .write("b.c", "int b = N;\n")
                .output("symdb", "expand", "b.c", "--db", "old.db"))
        .endsWith("=> 7\n");
  }
}
