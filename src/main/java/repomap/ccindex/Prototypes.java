package repomap.ccindex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bytedeco.llvm.global.clang;
import repomap.clang.Cursor;
import repomap.clang.CursorTrait;

/** Writes the declaration of one function or class, and lists its parameters. */
final class Prototypes {
  private static final int LINE_WIDTH = 75;

  private final Cursor cursor;
  private final List<Cursor> children;
  private final TypeReader types;

  Prototypes(Cursor cursor, TypeReader types) {
    this.cursor = cursor;
    this.children = cursor.children();
    this.types = types;
  }

  static boolean isTemplate(Cursor cursor) {
    return cursor.kind() == clang.CXCursor_FunctionTemplate
        || cursor.kind() == clang.CXCursor_ClassTemplate
        || cursor.kind() == clang.CXCursor_ClassTemplatePartialSpecialization;
  }

  /** The kind of function, also for a template of one. */
  int functionKind() {
    return isTemplate(cursor) ? cursor.templateKind() : cursor.kind();
  }

  boolean hasReturnType() {
    return functionKind() != clang.CXCursor_Constructor
        && functionKind() != clang.CXCursor_Destructor;
  }

  Detail.Declaration ofClass() {
    List<String> specifiers = has(clang.CXCursor_CXXFinalAttr) ? List.of("final") : List.of();
    String text = "class " + cursor.name() + suffix(specifiers) + ";";
    return declaration(header(" ") + text, header("\n") + text, specifiers);
  }

  Detail.Declaration ofFunction(boolean isNoexcept) {
    List<String> specifiers = new ArrayList<>();
    addIf(has(clang.CXCursor_CXXFinalAttr), "final", specifiers);
    addIf(has(clang.CXCursor_CXXOverrideAttr), "override", specifiers);
    addIf(cursor.is(CursorTrait.PURE_VIRTUAL), "= 0", specifiers);
    addIf(isNoexcept, "noexcept", specifiers);
    List<String> parameters = new ArrayList<>();
    cursor.parameters().forEach(parameter -> parameters.add(ParameterText.of(parameter).full()));
    addIf(cursor.type().isVariadic(), "...", parameters);

    boolean showsResult = hasReturnType() && functionKind() != clang.CXCursor_ConversionFunction;
    String opening =
        (cursor.is(CursorTrait.VIRTUAL) ? "virtual " : "")
            + (showsResult ? types.spelling(cursor.resultType()) + " " : "")
            + cursor.name()
            + "(";
    String closing =
        ")" + (cursor.is(CursorTrait.CONST) ? " const" : "") + suffix(specifiers) + ";";
    String text = opening + String.join(", ", parameters) + closing;
    String pretty =
        text.length() <= LINE_WIDTH || parameters.isEmpty()
            ? text
            : opening + "\n\t" + String.join(",\n\t", parameters) + "\n" + closing;
    return declaration(header("\n") + text, header("\n") + pretty, specifiers);
  }

  List<Detail.Argument> arguments() {
    return cursor.parameters().stream().map(this::argument).toList();
  }

  static void addIf(boolean condition, String word, List<String> words) {
    if (condition) {
      words.add(word);
    }
  }

  private Detail.Declaration declaration(String text, String pretty, List<String> specifiers) {
    List<Detail.Argument> arguments = templateParameters().stream().map(this::argument).toList();
    return new Detail.Declaration(
        text, pretty, isTemplate(cursor), arguments, List.copyOf(specifiers));
  }

  private Detail.Argument argument(Cursor parameter) {
    return new Detail.Argument(
        parameter.spelling(),
        ParameterText.of(parameter).defaultExpression(),
        types.describe(parameter.type()));
  }

  private String header(String separator) {
    return !isTemplate(cursor)
        ? ""
        : templateParameters().stream()
            .map(
                parameter ->
                    ParameterText.of(parameter).full().replaceFirst("^class\\b", "typename"))
            .collect(Collectors.joining(", ", "template <", ">" + separator));
  }

  /**
   * The member of a class template, defined outside it, repeats the class's: those are not its own.
   */
  private List<Cursor> templateParameters() {
    return children.stream()
        .filter(
            child ->
                child.kind() == clang.CXCursor_TemplateTypeParameter
                    || child.kind() == clang.CXCursor_NonTypeTemplateParameter
                    || child.kind() == clang.CXCursor_TemplateTemplateParameter)
        .filter(child -> isTemplate(cursor))
        .toList();
  }

  private boolean has(int attribute) {
    return children.stream().anyMatch(child -> child.kind() == attribute);
  }

  private static String suffix(List<String> words) {
    return words.isEmpty() ? "" : " " + String.join(" ", words);
  }
}
