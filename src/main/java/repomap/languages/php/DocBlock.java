package repomap.languages.php;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.model.Texts;
import repomap.syntax.Node;

/**
 * A doc comment and its tags.
 *
 * @param text without comment markers
 * @param tags those for PHPStan and Psalm first, as they are the more exact
 */
record DocBlock(String text, List<Tag> tags) {
  static final DocBlock NONE = new DocBlock("", List.of());
  private static final Pattern TAG =
      Pattern.compile("(?m)^[ \\t]*(?:/\\*)?\\*?[ \\t]*@((?:phpstan|psalm)-)?([\\w-]++)[ \\t]*+");
  private static final Pattern VARIABLE =
      Pattern.compile("[ \\t]*+&?(?:\\.\\.\\.)?\\$([\\w\\x80-\\xff]++)");

  /**
   * One tag. Its texts have a character for each byte, so that offsets can be counted in them.
   *
   * @param offset where its type starts in the file
   * @param rest what follows the type on its line
   */
  record Tag(String name, int offset, String type, String rest) {
    /** The name, without its dollar, of the variable that follows the type; or empty. */
    String variable() {
      Matcher variable = VARIABLE.matcher(rest);
      return variable.lookingAt() ? decode(variable.group(1)) : "";
    }

    int restOffset() {
      return offset + type.length();
    }

    String typeText() {
      return Texts.oneLine(decode(type.replaceAll("\n\\s*+\\*", " ")));
    }
  }

  static boolean isOne(Node comment) {
    return comment.isComment() && comment.text().startsWith("/**");
  }

  static DocBlock of(Node comment, byte[] source) {
    if (!isOne(comment)) {
      return NONE;
    }
    String text =
        new String(
            source,
            comment.start(),
            Math.max(0, comment.end() - 2 - comment.start()),
            StandardCharsets.ISO_8859_1);
    List<Tag> exact = new ArrayList<>();
    List<Tag> plain = new ArrayList<>();
    Matcher tag = TAG.matcher(text);
    while (tag.find()) {
      int end = endOfType(text, tag.end());
      int lineEnd = text.indexOf('\n', end);
      (tag.group(1) == null ? plain : exact)
          .add(
              new Tag(
                  tag.group(2),
                  comment.start() + tag.end(),
                  text.substring(tag.end(), end),
                  text.substring(end, lineEnd < 0 ? text.length() : lineEnd)));
    }
    exact.addAll(plain);
    return new DocBlock(Comments.withoutMarkers(comment.text()).strip(), exact);
  }

  /** A type ends at a space outside brackets that neither follows nor leads to an operator. */
  static int endOfType(String text, int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "<({[".indexOf(c) >= 0 ? 1 : ">)}]".indexOf(c) >= 0 ? -1 : 0;
      boolean joined =
          c == ' '
              && i > start
              && ("|:".indexOf(text.charAt(i - 1)) >= 0 || text.startsWith("|", i + 1));
      if (c == '@' || (depth <= 0 && c <= ' ' && !joined)) {
        return i;
      }
    }
    return text.length();
  }

  static String decode(String bytes) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }

  List<Tag> all(String name) {
    return tags.isEmpty() ? tags : tags.stream().filter(tag -> tag.name().equals(name)).toList();
  }

  @Nullable Tag first(String name) {
    List<Tag> all = all(name);
    return all.isEmpty() ? null : all.get(0);
  }
}
