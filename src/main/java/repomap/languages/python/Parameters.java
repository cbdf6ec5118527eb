package repomap.languages.python;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.syntax.Node;

/** The signature of one function, whether its types stand in annotations or in type comments. */
final class Parameters {
  private final Extractor file;
  private final Definition function;
  private final Node node;
  private final Place header;
  private final TypeReader reader;

  /** From {@code # type: (A, B) -> C}: the start and end of each parameter's type. */
  private final List<int[]> commented = new ArrayList<>();

  private int @Nullable [] commentedResult;

  Parameters(Extractor file, Definition function, Node node, Place header) {
    this.file = file;
    this.function = function;
    this.node = node;
    this.header = header;
    this.reader = file.types.reader(header);
    splitComment(node.child(":").next());
  }

  /** The name that a parameter binds; absent for {@code /} and a bare {@code *}. */
  static Node nameOf(Node parameter) {
    Node name = parameter;
    while (name.exists() && !name.is("identifier")) {
      name = name.child(0);
    }
    return name;
  }

  static Parameter.Form formOf(Node parameter) {
    return switch (parameter.kind()) {
      case "typed_parameter" -> formOf(parameter.first());
      case "list_splat_pattern" -> Parameter.Form.REST;
      case "dictionary_splat_pattern" -> Parameter.Form.KEYWORDS;
      case "default_parameter", "typed_default_parameter" -> Parameter.Form.OPTIONAL;
      default -> Parameter.Form.REQUIRED;
    };
  }

  static String printedName(String name, Node parameter) {
    return switch (formOf(parameter)) {
      case REST -> "*" + name;
      case KEYWORDS -> "**" + name;
      default -> name;
    };
  }

  /** Declares the parameters, and returns the frame of the function's body. */
  Frame declare(Scope body, @Nullable Expr receiver) {
    List<Node> parameters = node.field("parameters").children();
    parameters.removeIf(parameter -> !nameOf(parameter).exists());
    Frame frame;
    if (receiver != null
        && !parameters.isEmpty()
        && formOf(parameters.get(0)) == Parameter.Form.REQUIRED) {
      Node first = parameters.remove(0);
      frame = new Frame(body, header.frame().enclosingClass, file.facts.text(nameOf(first)));
      bind(nameOf(first), receiverValue(first.field("type"), receiver), frame);
    } else {
      String inherited = header.frame().receiver;
      for (Node parameter : parameters) {
        inherited = file.facts.text(nameOf(parameter)).equals(inherited) ? null : inherited;
      }
      frame = new Frame(body, header.frame().enclosingClass, inherited);
    }
    // A signature comment may or may not give the receiver's type, so it is aligned at its end.
    int skipped = commented.size() - parameters.size();
    for (int i = 0; i < parameters.size(); i++) {
      declare(parameters.get(i), skipped < 0 ? null : commented.get(skipped + i), frame);
    }
    return frame;
  }

  @Nullable Annotation returnType() {
    Node written = node.field("return_type");
    if (written.exists()) {
      return file.types.annotation(written, reader, header);
    }
    return commentedResult == null
        ? null
        : file.types.between(commentedResult[0], commentedResult[1], reader);
  }

  /** The type variables that the signature uses. */
  Collection<Expr> typeVariables() {
    return reader.variables().values();
  }

  private Expr receiverValue(Node type, Expr receiver) {
    if (!type.exists()) {
      return receiver;
    }
    Expr written = file.types.annotation(type, reader, header).value();
    String text = type.text().replace("\"", "").replace("'", "");
    for (String variable : reader.variables().keySet()) {
      if (text.equals(variable) || text.endsWith("ype[" + variable + "]")) {
        reader.receiverIs(variable);
        return receiver;
      }
    }
    return Expr.first(written, receiver);
  }

  private void declare(Node parameter, int @Nullable [] inComment, Frame frame) {
    Node name = nameOf(parameter);
    Node fallback = parameter.field("value");
    Annotation type = typeOf(parameter, inComment);
    Expr byDefault = file.values.of(fallback, header);
    Expr one = type == null ? Expr.UNKNOWN : type.value();
    Parameter.Form form = formOf(parameter);

    if (function.kind() != Kind.PROPERTY) {
      function.parameter(
          printedName(file.facts.text(name), parameter),
          form,
          type == null ? "" : type.text(),
          fallback.exists() ? Comments.code(fallback) : "",
          one);
    }
    Expr held =
        switch (form) {
          case REST -> Protocols.builtin("tuple", one);
          case KEYWORDS -> Protocols.builtin("dict", Protocols.builtin("str"), one);
          default -> type != null ? one : untyped(file.facts.text(name), byDefault);
        };
    if (type != null) {
      frame.declaredTypes.put(file.facts.text(name), held);
    }
    bind(name, held, frame);
  }

  /** A parameter without a type is like its namesake in the overridden method, or its default. */
  private Expr untyped(String name, Expr byDefault) {
    Expr own = byDefault == Expr.NOTHING ? Expr.UNKNOWN : byDefault;
    ClassBody owner = header.body();
    if (owner == null || !owner.hasBases) {
      return own;
    }
    Expr overridden = owner.definition.superclass().member(function.name());
    return Expr.first(overridden.expectedAs(name, List.of()), own);
  }

  private @Nullable Annotation typeOf(Node parameter, int @Nullable [] inComment) {
    Node written = parameter.field("type");
    if (written.exists()) {
      return file.types.annotation(written, reader, header);
    }
    if (inComment != null) {
      return file.types.between(inComment[0], inComment[1], reader);
    }
    Node next = parameter.next();
    return file.types.inComment(next.is(",") ? next.next() : next, reader);
  }

  private void bind(Node name, Expr value, Frame frame) {
    frame.scope.declare(name, value, name.start());
    frame.flow.assign(file.facts.text(name), value);
  }

  private void splitComment(Node comment) {
    int start = file.types.startInComment(comment);
    if (start < 0) {
      return;
    }
    int end = file.types.endInComment(start, comment);
    TypeText text = new TypeText(file.text, start, end);
    if (!text.take('(')) {
      return;
    }
    do {
      text.take('*');
      text.take('*');
      boolean given = text.peek() != ')' && text.peek() != '.';
      int from = text.offset();
      text.skipItem();
      if (given) {
        commented.add(new int[] {from, text.offset()});
      }
    } while (text.take(','));
    if (text.take(')') && text.take('-') && text.take('>')) {
      commentedResult = new int[] {text.offset(), end};
    }
  }
}
