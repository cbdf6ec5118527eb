package repomap.graph.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
  private static List<Integer> terms(String text) {
    List<Integer> terms = new ArrayList<>();
    new Terms() {
      @Override
      void part(int term, int start, int end) {
        terms.add(term);
      }

      @Override
      void word(int term, int start, int end) {
        terms.add(term);
      }
    }.scan(text);
    return terms;
  }

  @ParameterizedTest
  @CsvSource({
    "readFileName, read file name readfilename",
    "READ_FILE_NAME, read file name readfilename",
    "toHTTPServer, to http server tohttpserver",
    "__init__, init",
    "_x_offset, offset xoffset",
    "parsing parsed parser parses, parse parse parse parse",
    "queries classes running migrations, query class run migrate",
    "0x7fff 12 ___ x, x",
    "ÜberGröße, über größe übergröße"
  })
  void sameTerms(String text, String words) {
    assertThat(terms(text)).isEqualTo(terms(words));
  }

  @Test
  void differentWordsStayApart() {
    assertThat(terms("string str user use us status state ab ba")).doesNotHaveDuplicates();
  }
}
