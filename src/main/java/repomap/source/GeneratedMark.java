package repomap.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Recognises the comment with which a program marks the source that it wrote. */
public final class GeneratedMark {
  private static final int HEAD_BYTES = 3000;

  /** A comment at the margin that speaks of its own file, not of something the file deals with. */
  private static final Pattern MARK =
      Pattern.compile(
          "^ ?(?://|/\\*|\\*|#|\"\"\"|<!--)[ \\t/*#!<=-]*+(?:"
              + "(?:Generated|GENERATED) (?i:by|from|with|using|code|file)\\b"
              + "|(?:Code|A lexical scanner) generated"
              + "|(?:Auto|AUTO)(?i:(?:matically)?[- ]?generated)|auto-generated>"
              + "|.*@generated\\b"
              + "|(?i:.*\\bthis (?:source )?(?:file|code|header|module) (?:is|was|has been) [a-z -]{0,16}generated)"
              + "|(?i:(?=.*generated).*do not (?:edit|modify)))",
          Pattern.MULTILINE);

  private GeneratedMark() {}

  /** {@code text} is a decoded source. */
  public static boolean isIn(byte[] text) {
    String head = new String(text, 0, Math.min(text.length, HEAD_BYTES), ISO_8859_1);
    return (head.contains("enerated") || head.contains("ENERATED")) && MARK.matcher(head).find();
  }
}
