package repomap.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bytedeco.llvm.global.clang;
import org.jspecify.annotations.Nullable;
import repomap.clang.Cursor;
import repomap.clang.CursorTrait;
import repomap.clang.Place;
import repomap.clang.Type;
import repomap.model.Expressions;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Signature;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.refine.Verdicts.Declaration;
import repomap.refine.Verdicts.Site;

/** Describes a declaration as the map would list it. Workers only. */
final class DeclarationReader {
  private static final Pattern LOOSE = Pattern.compile(" +([*&\\[])");
  private static final Pattern UNNAMED =
      Pattern.compile("\\((unnamed|anonymous|lambda)[^)]* at [^)]*\\)");

  private final Sites sites;

  DeclarationReader(Sites sites) {
    this.sites = sites;
  }

  /** Whether the declarations inside it have rows. */
  static boolean isScope(Cursor cursor) {
    return switch (cursor.kind()) {
      case clang.CXCursor_Namespace,
          clang.CXCursor_EnumDecl,
          clang.CXCursor_LinkageSpec,
          clang.CXCursor_UnexposedDecl ->
          true;
      default -> cursor.isClass();
    };
  }

  /**
   * For something that the compiler made from a template, the declaration that it was made from.
   */
  static Cursor asWritten(Cursor declaration) {
    Place place = declaration.writtenPlace();
    return declaration
        .template()
        .filter(
            pattern ->
                pattern.writtenPlace().equals(place)
                    || pattern.canonical().writtenPlace().equals(place)
                    || pattern
                        .definition()
                        .filter(body -> body.writtenPlace().equals(place))
                        .isPresent())
        .filter(pattern -> !pattern.equals(declaration))
        .map(DeclarationReader::asWritten)
        .orElse(declaration);
  }

  /** Null for what gets no row: a forward declaration, a deleted function, something nameless. */
  @Nullable Declaration read(Cursor cursor, @Nullable Site container) {
    Kind kind = kind(cursor);
    Site site = kind == null ? null : sites.of(cursor).orElse(null);
    if (kind == null
        || site == null
        || site.name().isEmpty()
        || cursor.is(CursorTrait.INVALID)
        || cursor.isDeleted()) {
      return null;
    }
    boolean isMember = cursor.owner().filter(Cursor::isClass).isPresent();
    boolean isValue = cursor.isFunction() || cursor.kind() == clang.CXCursor_VarDecl;
    boolean defines = cursor.is(CursorTrait.DEFINITION);
    boolean isForward =
        !defines && (kind.isClass() || (isValue && !isMember && isDefinedIn(site.path(), cursor)));
    if (isForward) {
      return null;
    }
    Site first = isValue ? sites.of(cursor.canonical()).orElse(site) : site;
    boolean isOutOfLine = isMember && !first.equals(site);
    boolean isStatic = cursor.storageClass() == clang.CX_SC_Static;
    int traits =
        (isValue && !defines && (cursor.isFunction() || cursor.storageClass() == clang.CX_SC_Extern)
                ? Trait.PROTOTYPE.bit()
                : 0)
            | (cursor.kind() == clang.CXCursor_Constructor ? Trait.CONSTRUCTOR.bit() : 0)
            | (isStatic ? (isMember ? Trait.STATIC : Trait.FILE_PRIVATE).bit() : 0)
            | (kind == Kind.ENUM && !cursor.is(CursorTrait.SCOPED) ? Trait.OPEN.bit() : 0);
    String qualifier =
        isOutOfLine ? cursor.owner().map(owner -> owner.name() + "::").orElse("") : "";
    return new Declaration(
        site,
        kind,
        traits,
        cursor.isFromMacro(),
        sites.range(cursor),
        signature(cursor, qualifier),
        container,
        defines && (isOutOfLine || !first.path().equals(site.path())) ? first : null);
  }

  private boolean isDefinedIn(String path, Cursor cursor) {
    return cursor
        .definition()
        .filter(body -> sites.path(body.writtenPlace().file()).equals(path))
        .isPresent();
  }

  /**
   * An enumerator or a static member is a variable here, and a field once it has a class's row
   * above it.
   */
  private static @Nullable Kind kind(Cursor cursor) {
    if (cursor.isFunction()) {
      return cursor.owner().filter(Cursor::isClass).isPresent() ? Kind.METHOD : Kind.FUNCTION;
    }
    return switch (cursor.kind()) {
      case clang.CXCursor_EnumDecl -> Kind.ENUM;
      case clang.CXCursor_FieldDecl -> Kind.FIELD;
      case clang.CXCursor_VarDecl, clang.CXCursor_EnumConstantDecl -> Kind.VARIABLE;
      case clang.CXCursor_TypedefDecl,
          clang.CXCursor_TypeAliasDecl,
          clang.CXCursor_TypeAliasTemplateDecl ->
          Kind.TYPE;
      // An explicit instantiation passes for a definition, and a specialisation has no name of its
      // own.
      default ->
          cursor.isClass()
                  && (cursor.kind() == clang.CXCursor_ClassTemplate || cursor.template().isEmpty())
              ? Kind.CLASS
              : null;
    };
  }

  private static Signature signature(Cursor cursor, String qualifier) {
    if (cursor.isClass()) {
      List<String> bases =
          cursor.children().stream()
              .filter(child -> child.kind() == clang.CXCursor_CXXBaseSpecifier)
              .map(base -> text(base.type()))
              .toList();
      return new Signature("", List.of(), "", bases);
    } else if (!cursor.isFunction()) {
      Type type = cursor.underlyingType().isValid() ? cursor.underlyingType() : cursor.type();
      return new Signature(
          qualifier,
          List.of(),
          cursor.kind() == clang.CXCursor_EnumDecl ? "" : text(type),
          List.of());
    }
    List<Parameter> parameters = new ArrayList<>();
    cursor.parameters().forEach(parameter -> parameters.add(parameter(parameter)));
    if (cursor.type().isVariadic()) {
      parameters.add(new Parameter("...", Parameter.Form.REST, "", "", Expressions.UNKNOWN));
    }
    boolean returns =
        cursor.kind() != clang.CXCursor_Constructor && cursor.kind() != clang.CXCursor_Destructor;
    return new Signature(
        qualifier, parameters, returns ? text(cursor.resultType()) : "", List.of());
  }

  /** One without a name goes by that of its type. */
  private static Parameter parameter(Cursor parameter) {
    String type = text(parameter.type());
    String printed = parameter.printed();
    int sign = printed.indexOf(" = ");
    return new Parameter(
        parameter.name().isEmpty()
            ? type.replaceAll("^(const |struct )+|[*&]", "")
            : parameter.name(),
        sign < 0 ? Parameter.Form.REQUIRED : Parameter.Form.OPTIONAL,
        type,
        sign < 0 ? "" : Texts.oneLine(printed.substring(sign + " = ".length())),
        Expressions.UNKNOWN);
  }

  /** Clang names an unnamed type by its absolute path, which must not reach the map. */
  private static String text(Type type) {
    return LOOSE.matcher(UNNAMED.matcher(type.spelling()).replaceAll("{…}")).replaceAll("$1");
  }
}
