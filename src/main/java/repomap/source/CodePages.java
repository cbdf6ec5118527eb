package repomap.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;

/**
 * Guesses a legacy code page by how much of the text it reads as ordinary writing. The guess can
 * matter even when only comments need it: a double-byte character may end in a backslash.
 */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /** What one byte scores when it is part of a letter in everyday use. */
  private static final int LIKELY = 10;

  private static final int UNLIKELY = 2;

  /**
   * A double-byte code page, with the ranges of first bytes that hold its punctuation and everyday
   * characters. Such ranges overlap between code pages, so the narrower ones weigh more.
   */
  private record DoubleByte(String name, int marks, int first, int last, int weight) {}

  private static final List<DoubleByte> DOUBLE_BYTE =
      List.of(
          new DoubleByte("windows-31j", 0x81, 0x82, 0x98, LIKELY),
          new DoubleByte("EUC-KR", 0xa1, 0xb0, 0xc8, LIKELY),
          new DoubleByte("GBK", 0xa3, 0xb0, 0xd7, LIKELY - 1),
          new DoubleByte("EUC-JP", 0xa1, 0xb0, 0xcf, LIKELY - 1),
          new DoubleByte("Big5", 0xa1, 0xa4, 0xc6, LIKELY - 2));

  private Charset best = WESTERN;
  private long bestScore;

  private CodePages() {}

  static Charset guess(byte[] raw) {
    CodePages contest = new CodePages();
    contest.bestScore = westernScore(raw);
    for (String name : List.of("windows-1251", "KOI8-R")) {
      contest.enter(name, cyrillicScore(new String(raw, Charset.forName(name))));
    }
    for (DoubleByte page : DOUBLE_BYTE) {
      if (decodes(raw, page.name())) {
        contest.enter(page.name(), doubleByteScore(raw, page));
      }
    }
    return contest.best;
  }

  private void enter(String name, long score) {
    if (score > bestScore) {
      best = Charset.forName(name);
      bestScore = score;
    }
  }

  /** Accents and typographic marks stand alone or touch plain letters. */
  private static long westernScore(byte[] raw) {
    long score = 0;
    for (int i = 0; i < raw.length; i++) {
      if (raw[i] < 0) {
        boolean alone = at(raw, i - 1) < 0x80 && at(raw, i + 1) < 0x80;
        boolean inWord = isPlainLetter(at(raw, i - 1)) || isPlainLetter(at(raw, i + 1));
        score += alone || inWord ? LIKELY : UNLIKELY;
      }
    }
    return score;
  }

  /** Words are runs of Cyrillic letters, in lower case but for the first. */
  private static long cyrillicScore(String text) {
    long score = 0;
    for (int i = 1; i < text.length(); i++) {
      char before = text.charAt(i - 1);
      char c = text.charAt(i);
      if (isCyrillic(before) && isCyrillic(c)) {
        score += Character.isLowerCase(c) ? LIKELY : UNLIKELY;
      } else if (isPlainLetter(before) && isCyrillic(c)) {
        score -= LIKELY;
      }
    }
    return score;
  }

  private static boolean isCyrillic(char c) {
    return c >= 'А' && c <= 'я';
  }

  private static long doubleByteScore(byte[] raw, DoubleByte page) {
    long score = 0;
    boolean afterLetter = false;
    for (int i = 0; i < raw.length; i++) {
      int lead = at(raw, i);
      boolean halfWidthKana = page.first() < 0xa0 && lead > 0xa0 && lead < 0xe0;
      if (lead >= 0x80 && !halfWidthKana) {
        i++;
        boolean inPlainWord = afterLetter || isPlainLetter(at(raw, i + 1));
        score += inPlainWord ? 0 : 2L * weight(page, lead, at(raw, i));
      }
      afterLetter = isPlainLetter(lead);
    }
    return score;
  }

  private static int weight(DoubleByte page, int lead, int trail) {
    if (page.name().equals("EUC-JP") && (lead == 0xa4 || lead == 0xa5)) {
      return LIKELY; // Kana.
    }
    boolean extension = page.name().equals("GBK") && trail < 0xa1;
    boolean everyday = lead == page.marks() || (lead >= page.first() && lead <= page.last());
    return everyday && !extension ? page.weight() : UNLIKELY;
  }

  private static boolean decodes(byte[] raw, String name) {
    if (!Charset.isSupported(name)) {
      return false;
    }
    try {
      Charset.forName(name).newDecoder().decode(ByteBuffer.wrap(raw));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static int at(byte[] raw, int index) {
    return index < 0 || index >= raw.length ? 0 : raw[index] & 0xff;
  }

  private static boolean isPlainLetter(int c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }
}
