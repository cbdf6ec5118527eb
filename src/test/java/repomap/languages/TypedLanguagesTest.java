package repomap.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.testing.Sandbox;

/** What the golden maps of C#, Kotlin and Swift do not show. */
class TypedLanguagesTest {
  @TempDir Path folder;

  private String symbols(String path, String source) {
    return new Sandbox(folder).write(path, source).output("export", "symbols");
  }

  @Test
  void docCommentsAreKeptAsPlainText() {
    assertThat(
            symbols(
                "A.cs",
                "/// <summary>Holds a <see cref=\"B\"/>.</summary>\n[Serializable]\nclass A { }\n"))
        .contains("\"Holds a B.\"");
    assertThat(symbols("a.kt", "import b.C\n\n/** After an import. */\nclass A\n"))
        .contains("\"After an import.\"");
    assertThat(symbols("a.swift", "/// First.\n/// Second.\nstruct A {}\n"))
        .contains("\"First.\\nSecond.\"");
  }

  @Test
  void anUnreadableBodyTakesNoDeclarationWithIt() {
    Sandbox sandbox =
        new Sandbox(folder)
            .project(
                """
        === a.kt ===
        class Outer {
          class Inner {
            val first = make()
              as! Thing ?: throw class
            fun broken() { object : = fun class when }
            fun last() = 1
          }
        }
        === b.swift ===
        extension Outer {
          struct Nested {
            func broken() { case struct = if func }
            func final() {}
          }
        }
        """);
    assertThat(sandbox.output()).contains("c Inner:2", "m last():6", "c Nested:2", "m final():4");
  }

  @Test
  void bodiesThatCloseOnOneLineKeepTheirClasses() {
    String source =
        """
    class A { class B { fun f() = 1 } } // Both end here.
    sealed class C { object D : C() { val x = 1 } object E : C() { var y: List<A> } }
    class F { fun g() {} }; class G { companion object { val z = 1 } }
    """;
    assertThat(new Sandbox(folder).write("a.kt", source).output())
        .endsWith(
            """
            c A:1
              c B:1
                m f():1
            c C:2
              c D(C):2
                v x
              c E(C):2
                v y
            c F:3
              m g():3
            c G:3
              v z
            """);
  }

  @Test
  void anImportedFunctionDoesNotHideAClassOfItsName() {
    Sandbox sandbox =
        new Sandbox(folder)
            .project(
                """
        === a/Request.kt ===
        package a
        class Request
        === b/Factory.kt ===
        package b
        fun Request(size: Int) = 1
        === a/Server.kt ===
        package a
        import b.Request
        fun take(): Request = Request(1)
        """);
    assertThat(sandbox.references())
        .contains(
            "a/Server.kt:3 Request -> a/Request.kt:2", "a/Server.kt:3 Request -> b/Factory.kt:2");
  }

  @Test
  void anEditOfTheManifestMovesAFileToAnotherModule() {
    Sandbox sandbox =
        new Sandbox(folder)
            .project(
                """
        === Package.swift ===
        let targets = [.target(name: "All", path: "Sources")]
        === Sources/A/a.swift ===
        func a() { b() }
        === Sources/B/b.swift ===
        func b() {}
        """);
    assertThat(sandbox.references()).isEqualTo("Sources/A/a.swift:1 b -> Sources/B/b.swift:1\n");
    sandbox.write("Package.swift", "let targets = [.target(name: \"A\"), .target(name: \"B\")]\n");
    assertThat(sandbox.references()).isEmpty();
    sandbox.write("Sources/A/a.swift", "import B\nfunc a() { b() }\n");
    assertThat(sandbox.references()).isEqualTo("Sources/A/a.swift:2 b -> Sources/B/b.swift:1\n");
  }

  @Test
  void aPropertyOfTheEnvironmentHasItsType() {
    Sandbox sandbox =
        new Sandbox(folder)
            .write(
                "a.swift",
                """
        class Theme { var tint = 0 }
        struct Row {
          @Environment(Theme.self) private var theme
          var body: some View { Slider(value: $theme.tint) }
        }
        """);
    assertThat(sandbox.references())
        .contains("a.swift:4 $theme -> a.swift:3", "a.swift:4 tint -> a.swift:1");
  }

  @ParameterizedTest
  @CsvSource({"cs, void", "kt, fun", "swift, func"})
  void bracketsLeftOpenTakeNoDeclarationWithThem(String extension, String keyword) {
    String source =
        """
    class A {
      DEF f() {
        if (x) {
        call(
      }
      DEF g() { }
    }
    class B { }
    """
            .replace("DEF", keyword);
    String map = new Sandbox(folder).write("a." + extension, source).output().replace("->void", "");
    assertThat(map).endsWith("c A:1\n  m f():2\n  m g():6\nc B:8\n");
  }
}
