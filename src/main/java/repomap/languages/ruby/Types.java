package repomap.languages.ruby;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Reads the types that YARD tags and Sorbet signatures declare. */
final class Types {
  /** The key of a method's result among those of its parameters. */
  static final String RESULT = "";

  private static final int MAX_LENGTH = 200;
  private static final Pattern TAG =
      Pattern.compile(
          "(?m)^@(?:return|param(?: +[*&]*(\\w+):?)?) *\\[([^\\]\\n]+)\\](?: +[*&]*(\\w+))?");
  private static final Pattern OPTIONAL =
      Pattern.compile("T\\.nilable\\((.*)\\)|([^,]*), *nil|nil, *([^,]*)");
  private static final Pattern LIST =
      Pattern.compile("(?:T::)?(?:Array|Set|Enumerable)[<\\[](.*)[>\\]]");
  private static final Pattern CONSTANT = Pattern.compile("(?:::)?[A-Z][\\w:]*");

  private Types() {}

  /** A list is a tuple of one item, which stands for all. */
  static Expr arrayOf(Expr element) {
    return element.isUnknown() ? element : Expr.tuple(List.of(element));
  }

  /** The {@code sig} call before a statement, if there is one. */
  static Node signature(Node statement) {
    Node before = statement.previous();
    return before.field("method").textIs("sig") ? before : statement.child("none");
  }

  /** The text of each declared type, by the name of its parameter. */
  static Map<String, String> declared(String doc, Node statement) {
    Map<String, String> types = new HashMap<>();
    for (Matcher tag = TAG.matcher(doc); tag.find(); ) {
      String name =
          tag.group().startsWith("@return")
              ? RESULT
              : tag.group(1) != null ? tag.group(1) : tag.group(3);
      if (name != null) {
        types.putIfAbsent(name, Texts.oneLine(tag.group(2)));
      }
    }
    for (Node step = signature(statement).field("block").field("body").child(0);
        step.is("call");
        step = step.field("receiver")) {
      for (Node argument : step.field("arguments").children()) {
        if (step.field("method").textIs("returns")) {
          types.put(RESULT, Comments.code(argument));
        } else if (step.field("method").textIs("params") && argument.is("pair")) {
          types.put(argument.field("key").text(), Comments.code(argument.field("value")));
        }
      }
    }
    return types;
  }

  /** Gives a definition its declared type, if it has one. */
  static void give(Definition definition, @Nullable String text, Frame frame) {
    if (text != null) {
      String inner = withoutNil(text);
      definition.type(inner.equals(text) ? text : "?" + inner, valueOf(inner, frame));
    }
  }

  static Expr valueOf(String written, Frame frame) {
    String text = withoutNil(written);
    Matcher list = LIST.matcher(text);
    if (text.length() < MAX_LENGTH && list.matches()) {
      return arrayOf(valueOf(list.group(1), frame));
    }
    if (text.equals("self") || text.equals("T.self_type")) {
      return frame.self();
    }
    return CONSTANT.matcher(text).matches()
        ? Constants.meaning(text, Expr.UNKNOWN, frame, "").instance()
        : Expr.UNKNOWN;
  }

  private static String withoutNil(String text) {
    Matcher optional = OPTIONAL.matcher(text);
    for (int group = optional.matches() ? 3 : 0; group > 0; group--) {
      if (optional.group(group) != null) {
        return optional.group(group);
      }
    }
    return text;
  }
}
