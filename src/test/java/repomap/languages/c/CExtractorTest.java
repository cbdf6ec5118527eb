package repomap.languages.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import repomap.model.FileFacts;
import repomap.model.Parameter;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.UnmappableException;
import repomap.testing.Extracted;

/** What the golden maps do not show: dialects, docs, types, flags, and broken input. */
class CExtractorTest {
  private static FileFacts extract(String extension, String text) throws UnmappableException {
    return Extracted.of(new CLanguage(), extension, text).facts();
  }

  private static List<Symbol> listed(String extension, String text) throws UnmappableException {
    return extract(extension, text).symbols().stream().filter(Symbol::isListed).toList();
  }

  @Test
  void aHeaderIsCppOnlyIfItsCodeIs() throws UnmappableException {
    for (String cpp :
        List.of(
            "class A;",
            "namespace {}",
            "std::string name();",
            "template <class T> T id(T);",
            "struct A : B {};",
            "struct A { int f() { return 1; } };",
            "void f(const A& a);",
            "#include <vector>\n")) {
      assertThat(extract("h", cpp).dialect()).as(cpp).isEqualTo("cpp");
    }
    for (String c :
        List.of(
            "struct class { int new, template, private; };",
            "/* class A {}; */ char *s = \"a::b\";",
            "#ifdef __cplusplus\nextern \"C\" {\n#endif\nint f(void);\n",
            "void f(void) { asm(\"\" ::: \"memory\"); }")) {
      assertThat(extract("h", c).dialect()).as(c).isEqualTo("c");
    }
  }

  @Test
  void docCommentsStandDirectlyAbove() throws UnmappableException {
    String text =
        """
        // Far away.

        /// First line.
        /// Second line.
        template <class T> API void a();
        int b; // Trails b.
        int c;
        /** The limit. */
        #define D 1
        int e;
        """;
    assertThat(listed("hpp", text))
        .extracting(symbol -> symbol.name() + "=" + symbol.doc())
        .containsExactlyInAnyOrder("a=First line.\nSecond line.", "b=", "c=", "D=The limit.", "e=");
  }

  @Test
  void parametersKeepTheirTypesAndDefaults() throws UnmappableException {
    String text = "void f(const char __user *a, int (*b)(int), std::map<A, B> &c, long d = 1 + 2);";
    assertThat(listed("cc", text).get(0).signature().parameters())
        .extracting(parameter -> parameter.typeText() + "=" + parameter.defaultText())
        .containsExactly("const char*=", "int(*)(int)=", "std::map<A, B>&=", "long=1+2");
    assertThat(listed("c", "char *f(a, b) int a; char *b; {}").get(0).signature().parameters())
        .extracting(Parameter::typeText)
        .containsExactly("int", "char*");
  }

  @Test
  void callsInBranchesAreConditional() throws UnmappableException {
    String text =
        "void f() { if (a()) b(); else c(); d() && e(); try { g(); } catch (...) {} h(); }";
    FileFacts facts = extract("cc", text);
    List<String> conditional = new ArrayList<>();
    for (int use = 0; use < facts.uses().size(); use++) {
      if (facts.uses().role(use) == Role.CONDITIONAL_CALL) {
        conditional.add(facts.uses().name(use));
      }
    }
    assertThat(conditional).containsExactly("b", "c", "e", "g");
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    assertThatThrownBy(
            () -> extract("c", "void f(void) " + "{".repeat(20_000) + "}".repeat(20_000)))
        .isInstanceOf(UnmappableException.class);
  }

  @Test
  void whatStandsBeforeBrokenCodeIsKept() throws UnmappableException {
    String[] pieces =
        ("( ) { } [ ] < > ; , : :: * & = . -> ~ ... # ## \" ' /* \\ \n R\"( 1 a B FOO_API struct enum"
                + " class typedef template namespace using operator static const int public if new"
                + " requires extern typeof asm TEST(a,b) f(a) \n#if \n#else\n \n#endif\n \n#define"
                + " \n#ifndef \n#include é")
            .split(" ", -1);
    Random random = new Random(1);
    for (int round = 0; round < 3_000; round++) {
      StringBuilder text = new StringBuilder("#define FIRST 1\n");
      for (int count = random.nextInt(25); count > 0; count--) {
        text.append(pieces[random.nextInt(pieces.length)]).append(random.nextInt(5) > 0 ? " " : "");
      }
      try {
        assertThat(listed(round % 2 == 0 ? "c" : "cc", text.toString()))
            .extracting(Symbol::name)
            .contains("FIRST");
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
  }
}
