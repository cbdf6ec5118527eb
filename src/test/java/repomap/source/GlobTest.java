package repomap.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.model.InputException;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.py              | a.py              | true
          a.py              | src/a.py          | false
          src               | src/x/a.py        | true
          ./src/            | src/a.py          | true
          src               | src2/a.py         | false
          .                 | src/a.py          | true
          *.py              | src/x/a.py        | true
          ./*.py            | src/a.py          | false
          test*             | a/tests/b.py      | true
          src/*.py          | src/x/a.py        | false
          src/**/*.py       | src/a.py          | true
          src/**/*.py       | src/x/y/a.py      | true
          src/**            | src               | false
          ?.py              | 🙂.py             | true
          [!a-c].py         | b.py              | false
          *.{ts,{m,c}js}    | web/a.cjs         | true
          {a,b}/x.c         | c/x.c             | false
          app/[id]/page.tsx | app/[id]/page.tsx | true
          app/[id]          | app/[id]/page.tsx | true
          a[.py             | a[.py             | true
          """)
  void matches(String pattern, String path, boolean expected) {
    assertThat(Glob.compile(pattern).matches(path)).isEqualTo(expected);
  }

  @Test
  void refusesBracesThatExplode() {
    assertThatThrownBy(() -> Glob.compile("{a,b}".repeat(40))).isInstanceOf(InputException.class);
  }

  @Test
  void pathsSortByCodePointNotByUtf16Unit() {
    assertThat(List.of("Z", "a", "a/b", "ｚ", "🙂")).isSortedAccordingTo(PathOrder.CODE_POINTS);
  }
}
