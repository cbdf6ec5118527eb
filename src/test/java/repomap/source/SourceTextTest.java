package repomap.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.model.UnmappableException;

class SourceTextTest {
  private static String decode(byte[] raw) throws UnmappableException {
    return new String(SourceText.decode(raw, true), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeInAnyFormGivesTheCleanText(String encoding) throws Exception {
    String clean = "# 一些注释 🙂\n\ndef größe():\n  pass\n";
    for (String mark : List.of("", "\ufeff")) {
      for (String ending : List.of("\n", "\r\n", "\r")) {
        byte[] raw = (mark + clean.replace("\n", ending)).getBytes(Charset.forName(encoding));
        assertThat(decode(raw)).isEqualTo(clean);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, größe",
    "windows-1252, it’s “déjà vu” – © 1999 à Paris",
    "windows-1252, ÄÖÜ_äöü = maß",
    "windows-1251, Размер файла",
    "KOI8-R, Размер файла",
    "windows-31j, 結果の一覧表",
    "windows-31j, ソースを表示する機能",
    "EUC-JP, 結果の一覧を表示する",
    "GBK, 计算文件的总大小",
    "Big5, 計算檔案的總大小",
    "EUC-KR, 파일 크기를 계산한다"
  })
  void guessesLegacyCodePages(String encoding, String words) throws Exception {
    String clean = "int a; // " + words + "\nint b;\n";
    assertThat(decode(clean.getBytes(Charset.forName(encoding)))).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({
    "iso8859_7, ISO-8859-7, λόγος",
    "cp1250, windows-1250, żółć",
    "latin-2, ISO-8859-2, čaj"
  })
  void obeysCodingLine(String declared, String encoding, String name) throws Exception {
    String clean = "#!/usr/bin/python\n# -*- coding: " + declared + " -*-\n" + name + " = 1\n";
    byte[] raw = clean.getBytes(Charset.forName(encoding));
    assertThat(decode(raw)).isEqualTo(clean);
    assertThat(new String(SourceText.decode(raw, false), UTF_8)).isNotEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nonsense", "utf-16", "ascii", "utf-8"})
  void passesOverCodingLineThatCannotBeRight(String declared) throws Exception {
    String clean = "# coding=" + declared + "\ncafé = 1\n";
    assertThat(decode(clean.getBytes(ISO_8859_1))).isEqualTo(clean);
  }

  @Test
  void strayByteSpoilsNothingElse() throws Exception {
    byte[] raw = "# caf?\ndef größe(): pass\n".getBytes(UTF_8);
    raw[5] = (byte) 0xe9;
    assertThat(decode(raw)).isEqualTo("# café\ndef größe(): pass\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "größe = 1\n", "char separator = '\0';\n"})
  void cleanTextIsNotCopied(String text) throws Exception {
    byte[] raw = text.getBytes(UTF_8);
    assertThat(SourceText.decode(raw, true)).isSameAs(raw);
  }

  @Test
  void refusesBinaryData() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      byte[] raw = new byte[500 + random.nextInt(2000)];
      if (i > 0) {
        random.nextBytes(raw);
      }
      assertThatThrownBy(() -> decode(raw)).hasMessage("binary data");
    }
  }

  @Test
  void tellsMinifiedFromMerelyLong() {
    String squeezed = "function a(b,c){return b.d(c)||\"e f\"}var g=a(1,2);".repeat(100);
    assertThat(isMinified("bundle.js", "/* licence */\n" + squeezed)).isTrue();
    assertThat(isMinified("quote.js", "var q=/[\"]/;" + squeezed)).isTrue();
    assertThat(isMinified("template.js", squeezed + "a(`\n\n`);" + squeezed + squeezed)).isTrue();
    assertThat(isMinified("small.min.js", "var a=1")).isTrue();
    assertThat(isMinified("line.c", squeezed)).isFalse();
    assertThat(isMinified("table.js", "const t=[" + "1,".repeat(9000) + "];\nf(t);\n")).isFalse();
    assertThat(isMinified("text.js", "const s='" + squeezed + "';\nf(s);\n")).isFalse();
    assertThat(isMinified("line.js", "function f(a) { return a + 1; } ".repeat(99))).isFalse();
  }

  private static boolean isMinified(String path, String text) {
    return SourceText.isMinified(path, text.getBytes(UTF_8));
  }
}
