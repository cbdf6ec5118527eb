package repomap.osy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.llvm.global.clang.CXCursor_CXXMethod;
import static org.bytedeco.llvm.global.clang.CXCursor_CallExpr;
import static org.bytedeco.llvm.global.clang.CXCursor_ClassDecl;
import static org.bytedeco.llvm.global.clang.CXCursor_FieldDecl;
import static org.bytedeco.llvm.global.clang.CXCursor_FunctionDecl;
import static org.bytedeco.llvm.global.clang.CXCursor_MemberRefExpr;
import static org.bytedeco.llvm.global.clang.CXCursor_VarDecl;
import static org.bytedeco.llvm.global.clang.CXType_Elaborated;
import static org.bytedeco.llvm.global.clang.CXType_Int;
import static org.bytedeco.llvm.global.clang.CXType_Pointer;
import static org.bytedeco.llvm.global.clang.CXType_Typedef;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.osy.SpecReader.NodeRow;
import repomap.osy.SpecReader.TypeRow;
import repomap.sqlite.Database;
import repomap.testing.Sandbox;

/** {@code repomap osy}, with its files read back by {@link SpecReader}. */
class OsyCommandTest {
  private static final String HEADER =
      """
      class Shape {
       public:
        virtual int area() const = 0;
        int twice() { return 2 * sides; }
       protected:
        static int count;
       private:
        Shape(const Shape&) = delete;
        int sides;
      };
      """;

  @TempDir static Path folder;
  private static Sandbox box;
  private static SpecReader whole;
  private static SpecReader lean;

  @BeforeAll
  static void compile() throws IOException {
    box =
        new Sandbox(folder)
            .write("include/shape.h", HEADER)
            .project(
                """
        === sys/library.h ===
        int used(int);
        int unused(int);
        === a.cpp ===
        #include "shape.h"
        #include <library.h>
        typedef int Count;
        const Count* NAME;
        static_assert(__cplusplus == 202002L);
        int first() { return used(1); }
        === b.cpp ===
        #include "shape.h"
        #include <library.h>
        int second(Shape& s) { return used(s.twice()); }
        int broken = ;
        """);
    Sandbox.Run run =
        box.run(
            "osy",
            "--compile",
            "a.cpp",
            "--output",
            "a.osy",
            "--include-directory",
            "include",
            "--define",
            "NAME=counted",
            "-std=c++20",
            "-isystem",
            "sys");
    assertThat(run).isEqualTo(new Sandbox.Run(0, "", ""));
    run =
        box.run(
            "osy",
            "--compile",
            "b.cpp",
            "--output",
            "b.osy",
            "-Iinclude",
            "-isystem",
            "sys",
            "--no-system-headers");
    assertThat(run.code()).isZero();
    assertThat(run.err())
        .contains("b.cpp: 1 compile error, kept what parsed; the first is b.cpp:4");
    box.output(
        "osy", "--compile", "include/shape.h", "--output", "packed.osy", "--flag-layout", "packed");
    whole = SpecReader.read(folder.resolve("a.osy"));
    lean = SpecReader.read(folder.resolve("b.osy"));
  }

  @Test
  void aNodeStandsAtItsNameAndEndsWithItsExtent() throws IOException {
    assertThat(whole.files().get(0)).isEqualTo(folder.toRealPath().resolve("a.cpp").toString());
    NodeRow twice = whole.find(CXCursor_CXXMethod, "twice").get(0);
    assertThat(List.of(twice.line(), twice.column())).containsExactly(4, 7);
    assertThat(HEADER.substring(twice.start(), twice.end()))
        .isEqualTo("twice() { return 2 * sides; }");
    assertThat(whole.files().get((int) twice.sourceFile() - 1)).endsWith("shape.h");
    assertThat(twice.compilingFile()).isEqualTo(1);
    assertThat(twice.referenced()).isEqualTo(-1);
    assertThat(whole.name(whole.nodes().get((int) twice.parent()))).isEqualTo("Shape");
  }

  @Test
  void aReferenceMayPointForward() {
    NodeRow use = whole.find(CXCursor_MemberRefExpr, "sides").get(0);
    assertThat(use.referenced()).isGreaterThan(whole.nodes().indexOf(use));
    assertThat(whole.nodes().get((int) use.referenced()).kind()).isEqualTo(CXCursor_FieldDecl);
  }

  @Test
  void flagsHaveBothLayouts() throws IOException {
    SpecReader packed = SpecReader.read(folder.resolve("packed.osy"));
    assertThat(whole.find(CXCursor_ClassDecl, "Shape").get(0).flags()).isEqualTo(1 << 4);
    assertThat(packed.find(CXCursor_ClassDecl, "Shape").get(0).flags()).isEqualTo(1 << 2);
    assertThat(whole.find(CXCursor_VarDecl, "count").get(0).flags()).isEqualTo(2 | 3 << 5);
    assertThat(packed.find(CXCursor_VarDecl, "count").get(0).flags()).isEqualTo(2 | 3 << 3);
    assertThat(whole.nodes())
        .filteredOn(node -> (node.flags() & 1 << 9) != 0)
        .extracting(NodeRow::line)
        .containsExactly(8);
  }

  @Test
  void typesLeadToWhatTheyAreMadeOf() {
    List<Integer> kinds = new ArrayList<>();
    List<Integer> constness = new ArrayList<>();
    for (long key = whole.find(CXCursor_VarDecl, "counted").get(0).type(); key >= 0; ) {
      TypeRow type = whole.types().get((int) key);
      kinds.add(type.kind());
      constness.add(type.isConst());
      key = type.children().isEmpty() ? -1 : type.children().get(0);
    }
    assertThat(kinds)
        .containsExactly(CXType_Pointer, CXType_Elaborated, CXType_Typedef, CXType_Int);
    assertThat(constness).startsWith(0, 1);
  }

  @Test
  void withoutSystemHeadersOnlyStubsOfThemRemain() {
    assertThat(whole.find(CXCursor_FunctionDecl, "unused")).hasSize(1);
    assertThat(lean.find(CXCursor_FunctionDecl, "unused")).isEmpty();
    NodeRow stub = lean.nodes().get((int) lean.find(CXCursor_CallExpr, "used").get(0).referenced());
    assertThat(List.of(stub.kind(), stub.line(), stub.column()))
        .containsExactly(CXCursor_FunctionDecl, 1, 5);
    assertThat(lean.files().get((int) stub.sourceFile() - 1)).endsWith("library.h");
  }

  @Test
  void aMergeHoldsWhatIsSharedOnceAndKeepsEveryReference() throws IOException {
    box.output("osy", "--merge", "a.osy", "b.osy", "--output", "both.osy");
    SpecReader both = SpecReader.read(folder.resolve("both.osy"));
    assertThat(both.find(CXCursor_FunctionDecl, "used")).hasSize(1);
    assertThat(both.described()).containsAll(whole.described()).containsAll(lean.described());
    assertThat(box.output("osy", "--validate", "both.osy")).contains("valid: 4 source files");
    box.output("osy", "--merge", "a.osy", "a.osy", "--output", "same.osy");
    assertThat(folder.resolve("same.osy")).hasSameBinaryContentAs(folder.resolve("a.osy"));
  }

  @Test
  void theExportHasCleanForeignKeys() {
    box.output("osy", "--to-sqlite", "a.osy", "a?x=1.sqlite");
    try (Database database = Database.open(folder.resolve("a?x=1.sqlite"))) {
      assertThat(database.query("PRAGMA foreign_key_check", row -> row.getString(1))).isEmpty();
      assertThat(database.number("SELECT count(*) FROM pragma_foreign_key_list('Nodes')"))
          .isEqualTo(7);
      assertThat(database.number("SELECT count(*) FROM Nodes")).isEqualTo(whole.nodes().size());
      assertThat(
              database.query(
                  "SELECT k.Name FROM Nodes n JOIN Tokens t ON t.Id = TokenId JOIN CursorKinds k ON k.Id = KindId WHERE Text = 'first' AND ParentId IS NULL",
                  row -> row.getString(1)))
          .containsExactly("CXCursor_FunctionDecl");
    }
  }

  @Test
  void theDumpShowsTheTree() {
    assertThat(box.output("osy", "--dump", "packed.osy", "--flag-layout", "packed"))
        .contains("Source files (1)", "Tokens (", "Types (")
        .containsPattern(
            "\n  \\d+ ClassDecl \"Shape\" type \"Shape\" \\[abstract\\] \\S+shape.h:1:7\n")
        .containsPattern("\n    \\d+ VarDecl \"count\" type \"int\" \\[protected static\\]");
  }

  @ParameterizedTest
  @CsvSource({
    "osy, give one of",
    "osy --compile a.cpp, need --output",
    "osy --compile none.cpp --output x.osy, none.cpp: no such file",
    "osy --compile a.cpp --output a.cpp, would replace the input",
    "osy --dump a.osy -std=c11, unknown argument -std=c11",
    "osy --validate none.osy, none.osy: no such file"
  })
  void misuseIsAClearError(String command, String message) {
    Sandbox.Run run = box.run(command.split(" "));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
