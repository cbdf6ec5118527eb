package repomap.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.osy.SpecReader;
import repomap.testing.Sandbox;

/** What libclang changes in the map, and when it is used. */
class RefinedMapTest {
  @TempDir Path folder;

  @Test
  void theCompilersLinksReplaceTheGuessesAndSkippedCodeKeepsThem() {
    Sandbox box =
        new Sandbox(folder)
            .project(
                """
        === build/compile_commands.json ===
        [{"directory": "..", "file": "src/main.cc", "command": "c++ -Inew -isystem /usr/include src/main.cc"}]
        === src/config.h ===
        int level();
        === new/config.h ===
        int level();
        === src/api.h ===
        void put(int n);
        void put(long n);
        void legacy();
        struct A { int size(); };
        struct B { int size(); };
        template <bool> struct Pick { using type = A; };
        template <> struct Pick<false> { using type = B; };
        template <class T> struct Box { T get(); };
        template <class T> T Box<T>::get() { return T(); }
        #define TWICE(x) ((x) + (x))
        === src/main.cc ===
        #include <config.h>
        #include "api.h"
        void put(long) {}
        int run(Pick<sizeof(char) == 2>::type picked, Box<A> box) {
          put(1 + sizeof(int) / 2 > 0 ? 1L : 0);
          const char* s = "é"; box.get();
        #ifdef OLD
          legacy();
        #endif
          return TWICE(picked.size()) + level();
        }
        """);
    assertThat(box.references().lines().filter(line -> line.startsWith("src/main.cc")))
        .containsExactly(
            "src/main.cc:4 Pick -> src/api.h:6",
            "src/main.cc:4 type -> src/api.h:7",
            "src/main.cc:4 Box -> src/api.h:8",
            "src/main.cc:4 A -> src/api.h:4",
            "src/main.cc:5 put -> src/api.h:2",
            "src/main.cc:6 get -> src/api.h:8",
            "src/main.cc:8 legacy -> src/api.h:3",
            "src/main.cc:10 TWICE -> src/api.h:10",
            "src/main.cc:10 size -> src/api.h:5",
            "src/main.cc:10 level -> new/config.h:1");
    assertThat(box.output("export", "references"))
        .contains("\"line\":6,\"column\":28,\"name\":\"get\"");
    assertThat(box.output("block", "src/main.cc"))
        .contains("i→ new/config.h,src/api.h\n", "→put,Box.get,legacy,TWICE,B.size,+1");
  }

  @Test
  void declarationsThatMacrosMakeGetRows() {
    Sandbox box =
        new Sandbox(folder)
            .project(
                """
        === include/lib/make.h ===
        #define PROPERTY(type, name) type name##_; type get_##name() const { return name##_; }
        #define RECORD(name) typedef struct { int id; } name
        #define HANDLER(name) int on_##name(int code, const char* text = 0)
        #define COLOURS(X) X(kRed) X(kBlue)
        #define ITEM(name) name,
        struct User { PROPERTY(int, age) };
        RECORD(Row);
        enum Colour { COLOURS(ITEM) };
        int helper();
        === src/app.cc ===
        #include <lib/make.h>
        HANDLER(start) {
          User user; Row row;
          return user.get_age() + row.id + kBlue + helper();
        }
        """);
    assertThat(box.output("--clang"))
        .contains(
            """
        c User:6 ←src/app.cc:3
          v age_
          m get_age()->int:6 ←src/app.cc:4
        c Row:7 ←src/app.cc:3
          v id ←src/app.cc:4
        c Colour:8
          v kRed
          v kBlue ←src/app.cc:4
        """,
            """
        i→ @1/make.h
        f on_start(code,text?)->int:2 →User.get_age,helper
        """)
        .doesNotContain("f HANDLER");
  }

  @Test
  void aMacrosFieldsKeepTheirTypesInSkippedCodeAndItsSpecialisationsGetNoRows() {
    Sandbox box =
        new Sandbox(folder)
            .project(
                """
      === fields.h ===
      struct Buffer { int length; };
      #define FIELDS struct Buffer small[4];
      template <class T> struct Name;
      #define NAME(T) template <> struct Name<T> { static int get(); };
      === a.cc ===
      #include "fields.h"
      struct Request { FIELDS };
      NAME(int)
      #if defined(OTHER)
      int f(Request* r) { return r->small[0].length; }
      #endif
      """);
    assertThat(box.output("--clang"))
        .contains("c Request:2\n  v small\n", "  v length ←a.cc:5\n")
        .doesNotContain("get");
  }

  @Test
  void aHeaderThatNothingIncludesIsAUnitAndEveryEncodingReadsAlike() throws IOException {
    String header =
        "namespace n {\n#define MAKE(x) struct x { int é; };\n/* é */ MAKE(One)\ninline int f(One o) { return o.é; }\n}\n";
    Sandbox box =
        new Sandbox(folder)
            .write("a.h", header)
            .write("b.h", header.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    assertThat(box.output("block", "a.h", "--clang"))
        .contains("  c One:3\n    v é\n")
        .isEqualTo(box.output("block", "b.h", "--clang").replace("b.h", "a.h"));
    assertThat(SpecReader.read(folder.resolve(".ac-dc/repomap/osy/b.h.osy")).tokens())
        .contains("One", "é");
  }

  @Test
  void aUnityBuildOutsideTheRootIsFollowedToTheSources(@TempDir Path build) {
    Sandbox box =
        new Sandbox(folder).write("a.c", "#define MAKE(name) int name(void);\nMAKE(NAME)\n");
    new Sandbox(build)
        .write("unity.c", "#include \"" + folder.resolve("a.c") + "\"\n")
        .write("other.c", "#error not ours\n")
        .write(
            "compile_commands.json",
            """
          [{"file": "unity.c", "command": "cc -DNAME=made unity.c"},
           {"file": "other.c", "command": "cc other.c"}]
          """);
    Sandbox.Run run = box.run("--compile-commands", build.toString());
    assertThat(run.out()).contains("f made()->int:2");
    assertThat(run.err()).hasLineCount(1);
  }

  @Test
  void withoutADatabaseOneLineSaysWhatClangAdds() {
    Sandbox box = new Sandbox(folder).write("a.c", "int a;\n");
    assertThat(box.run().err().lines().filter(line -> line.contains("--clang"))).hasSize(1);
    assertThat(box.run("--quiet").err()).isEmpty();
    box.write("compile_commands.json", "[]");
    assertThat(box.run("--no-clang").err()).doesNotContain("clang");
    assertThat(box.write(".ac-dc/repomap.toml", "clang.enabled = false").run().err())
        .doesNotContain("clang");
    assertThat(folder.resolve(".ac-dc/symbols.osy")).doesNotExist();
  }

  @Test
  void aBrokenDatabaseIsAnErrorOnlyWhereItWasNamed() {
    Sandbox box = new Sandbox(folder).write("a.c", "int a;\n").write("compile_commands.json", "[{");
    assertThat(box.output()).contains("v a:1");
    assertThat(box.run().err())
        .contains("not a compilation database", "mapping without libclang")
        .doesNotContain("--clang");
    assertThat(box.run("--compile-commands", ".").code()).isEqualTo(2);
    assertThat(box.run("--compile-commands", "none.json").err())
        .contains("none.json: no such compilation database");
    assertThat(box.run("--clang", "--no-clang").code()).isEqualTo(2);
    assertThat(box.write(".ac-dc/repomap.toml", "clang.memory = 5").run().err())
        .contains("clang.memory must be at least 256");
  }
}
