package repomap.languages.csharp;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns an XML doc comment into plain text. */
final class XmlDocs {
  private static final Pattern TAG =
      Pattern.compile("<(/?)(\\w++)(?: ++\\w++=\"([^\"<>]*+)\")?+[^<>]*+>");

  private XmlDocs() {}

  static String plain(String comment) {
    if (comment.indexOf('<') < 0) {
      return comment;
    }
    String text =
        TAG.matcher(comment)
            .replaceAll(
                tag -> {
                  String subject = Objects.requireNonNullElse(tag.group(3), "");
                  boolean opens = tag.group(1).isEmpty();
                  return Matcher.quoteReplacement(
                      switch (tag.group(2)) {
                        case "param", "typeparam", "exception" -> opens ? subject + ": " : "";
                        case "returns" -> opens ? "Returns: " : "";
                        default -> tag.group().endsWith("/>") ? subject : "";
                      });
                });
    return text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&")
        .replace("\n\n", "\n")
        .strip();
  }
}
