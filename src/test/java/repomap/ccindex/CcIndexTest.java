package repomap.ccindex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.api.CppIndex;
import repomap.api.RepomapException;
import repomap.testing.Sandbox;

/** {@code repomap ccindex} on one file that has every kind of symbol. */
class CcIndexTest {
  private static final String SOURCE =
      """
      #include "base.h"
      #define MAKE(name) int name(int a) { return a; }
      namespace geo {
      /**
       * A point.
       * Usage: Point p(1);
       *        p.x;
       * -----
       * More.
       */
      class Point final : virtual public Base, Other {
       public:
        Point(int x = 1);
        Point(Point&&) = delete;
        virtual ~Point() = default;
        operator int() const noexcept;
        int area() const override;
        static const int kSides = SIDES;
       private:
        char *names[3]; /**< Its names. */
      };
      }
      int geo::Point::area() const { int local = 0; return local; }
      struct Plain;
      template <class T, int N = 2> struct Box { using Item = T; T *item; };
      template <class T> T pick(const T &first_of_the_candidates, const T &second_of_the_candidates, int which = 0);
      typedef unsigned Count;
      using Total = Count;
      enum class Colour : char { kRed = 3 };
      enum { kLoose };
      MAKE(made)
      Unknown broken;
      """;

  @TempDir static Path folder;
  private static String text;
  private static JsonObject json;

  @BeforeAll
  static void index() throws IOException {
    Sandbox box =
        new Sandbox(folder)
            .write("a.cc", SOURCE)
            .write(
                "inc/base.h",
                "#include <stddef.h>\nstruct Base { virtual int area() const = 0; };\nstruct Other {};\n");
    assertThat(
            box.output("ccindex", "a.cc", "-i", "nowhere,inc", "-DSIDES=4", "-std=c++17", "-json"))
        .isEmpty();
    text = Files.readString(folder.resolve("out.json"));
    json = JsonParser.parseString(text).getAsJsonObject();
  }

  @Test
  void listsTheNamedSymbolsOfTheFileInPreOrder() {
    assertThat(symbols().stream().map(symbol -> at(symbol, "spelling") + " " + at(symbol, "kind")))
        .containsExactly(
            "geo namespace",
            "Point class_declaration",
            "Point constructor",
            "Point constructor",
            "~Point destructor",
            "operator int conversion_function",
            "area method",
            "kSides variable_declaration",
            "names field_declaration",
            "area method",
            "Plain struct_declaration",
            "Box class_template",
            "Item type_alias_declaration",
            "item field_declaration",
            "pick function_template",
            "Count typedef_declaration",
            "Total type_alias_declaration",
            "Colour enum_declaration",
            "kRed enum_constant_declaration",
            "kLoose enum_constant_declaration",
            "made function_declaration",
            "broken variable_declaration");
  }

  @Test
  void hasTheFiveFieldsSortedAndIndented() {
    assertThat(json.keySet())
        .containsExactly("errors", "includes", "symbols", "time_parsing", "time_traversing");
    assertThat(text)
        .startsWith(
            "{\n  \"errors\": [\n    \"a.cc:32:1: error: unknown type name 'Unknown'\"\n  ],");
    assertThat(at(json, "includes.0"))
        .isEqualTo("{'depth':1,'file':'inc/base.h','included_at':'a.cc:1:10'}");
    assertThat(at(json, "includes.1.depth")).isEqualTo("2");
    assertThat(json.getAsJsonArray("includes")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 | id | a.cc#2
      1 | location | a.cc:11:7
      1 | comment | A point.\\nUsage: Point p(1);\\n       p.x;\\n-----\\nMore.
      1 | usage | Point p(1);\\np.x;
      1 | declaration | class Point final;
      1 | base_clause.0 | {'access':'public','definition_location':'inc/base.h:2:8','spelling':'Base','virtual_inheritance':true}
      1 | base_clause.1.access | private
      1 | type.type_info.is_type_alias | false
      2 | declaration | Point(int x = 1);
      2 | return_type | null
      2 | args_list.0.default_expr | 1
      2 | constructor_property | ['default','converting']
      3 | constructor_property | ['delete','move','converting']
      3 | is_deleted | true
      4 | destructor_property | ['default','virtual']
      4 | no_throw_guarantee | unevaluated
      5 | declaration | operator int() const noexcept;
      5 | no_throw_guarantee | guaranteed
      6 | declaration | virtual int area() const override;
      6 | method_property | ['const','virtual']
      7 | static_member | true
      8 | access | private
      8 | comment | Its names.
      8 | type.spelling | char*[3]
      8 | type.type_info.array_size | 3
      8 | type.type_info.array_element_type.type_info.pointee_type.spelling | char
      9 | parent_kind | class_declaration
      9 | hierarchy.0 | {'kind':'namespace','location':'a.cc:3:11','spelling':'geo','transparent':false}
      10 | parent_kind | (global)
      10 | declaration | class Plain;
      11 | declaration | template <typename T, int N = 2> class Box;
      11 | declaration_pretty | template <typename T, int N = 2>\\nclass Box;
      11 | size | null
      12 | canonical_type | (type_parameter)
      13 | type.type_info.pointee_type.type_info.type_param_decl_location | {'param_index':0,'template_location':'a.cc:25:38','template_spelling':'Box'}
      14 | declaration_pretty | template <typename T>\\nT pick(\\n\\tconst T& first_of_the_candidates,\\n\\tconst T& second_of_the_candidates,\\n\\tint which = 0\\n);
      14 | from_macro | null
      16 | type_alias_underlying_type | Count
      16 | type_alias_chain | [{'location':'a.cc:28:7','spelling':'Total'},{'location':'a.cc:27:18','spelling':'Count'},{'location':'','spelling':'unsigned int'}]
      17 | scoped_enum | true
      17 | enum_underlying_type.spelling | char
      18 | enum_value | 3
      18 | hierarchy.0.transparent | false
      19 | hierarchy.0.transparent | true
      20 | from_macro | MAKE
      20 | declaration | int made(int a);
      """)
  void describesEachSymbol(int symbol, String field, String expected) {
    assertThat(at(symbols().get(symbol), field)).isEqualTo(expected.translateEscapes());
  }

  @Test
  void theJavaApiGivesTheSameAsRecordsInAnyEncoding() {
    new Sandbox(folder)
        .write("wide.cc", SOURCE.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    CcIndex index =
        CppIndex.of(folder.resolve("wide.cc"), List.of("-I" + folder.resolve("inc"), "-DSIDES=4"));
    assertThat(
            index.symbols().stream()
                .map(
                    symbol ->
                        symbol.spelling()
                            + symbol.comment()
                            + symbol.location().replaceFirst(".*cc", "")))
        .containsExactlyElementsOf(
            symbols().stream()
                .map(
                    symbol ->
                        at(symbol, "spelling")
                            + at(symbol, "comment")
                            + at(symbol, "location").substring(4))
                .toList());
    assertThatThrownBy(() -> CppIndex.of(folder.resolve("none.cc"), List.of()))
        .isInstanceOf(RepomapException.class)
        .hasMessageEndingWith("none.cc: no such file");
  }

  private static List<JsonElement> symbols() {
    return json.getAsJsonArray("symbols").asList();
  }

  private static String at(JsonElement start, String path) {
    JsonElement value = start;
    for (String step : path.split("\\.", 0)) {
      value =
          value.isJsonArray()
              ? value.getAsJsonArray().get(Integer.parseInt(step))
              : value.getAsJsonObject().get(step);
    }
    return value.isJsonPrimitive() ? value.getAsString() : value.toString().replace('"', '\'');
  }
}
