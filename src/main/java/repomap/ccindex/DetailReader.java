package repomap.ccindex;

import static repomap.ccindex.Prototypes.addIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bytedeco.llvm.global.clang;
import repomap.clang.Cursor;
import repomap.clang.CursorTrait;
import repomap.clang.TranslationUnit;
import repomap.clang.Type;

/** Reads the facts of one declaration that depend on its kind. */
final class DetailReader {
  private static final String GUARANTEED = "guaranteed";
  private static final String NOT_GUARANTEED = "not_guaranteed";
  private static final String UNEVALUATED = "unevaluated";
  private static final Pattern NO_SPECIFICATION =
      Pattern.compile("[^)]*\\)( ?(override|final|const))* ?([{=]|$)");

  private final TranslationUnit unit;
  private final Locations locations;
  private final Cursor cursor;
  private final TypeReader types;

  DetailReader(TranslationUnit unit, Locations locations, Cursor cursor) {
    this.unit = unit;
    this.locations = locations;
    this.cursor = cursor;
    this.types = new TypeReader(locations, cursor);
  }

  Detail read(SymbolKind kind, boolean isMember) {
    Type type = cursor.type();
    return switch (kind) {
      case NAMESPACE -> new Detail.Namespace();
      case CLASS_DECLARATION, STRUCT_DECLARATION, CLASS_TEMPLATE -> classLike();
      case CONSTRUCTOR,
          CONVERSION_FUNCTION,
          DESTRUCTOR,
          FUNCTION_DECLARATION,
          FUNCTION_TEMPLATE,
          METHOD ->
          functionLike(isMember);
      case TYPE_ALIAS_DECLARATION, TYPEDEF_DECLARATION ->
          new Detail.Alias(
              types.spelling(cursor.underlyingType()),
              types.spelling(cursor.underlyingType().canonical()),
              types.chain(type));
      case FIELD_DECLARATION -> new Detail.Value(types.describe(type), type.isPod(), false);
      case VARIABLE_DECLARATION -> new Detail.Value(types.describe(type), type.isPod(), isMember);
      case ENUM_DECLARATION ->
          new Detail.Enumeration(
              cursor.is(CursorTrait.SCOPED), types.describe(cursor.enumIntegerType()));
      case ENUM_CONSTANT_DECLARATION -> enumConstant();
    };
  }

  /** C has no access specifiers: its members are public. */
  static String access(Cursor member) {
    return switch (member.access()) {
      case clang.CX_CXXPrivate -> "private";
      case clang.CX_CXXProtected -> "protected";
      default -> "public";
    };
  }

  private Detail classLike() {
    List<Detail.Base> bases = new ArrayList<>();
    boolean hasPureMethod = false;
    for (Cursor child : cursor.children()) {
      hasPureMethod |= child.is(CursorTrait.PURE_VIRTUAL);
      if (child.kind() == clang.CXCursor_CXXBaseSpecifier) {
        bases.add(base(child));
      }
    }
    boolean isTemplate = Prototypes.isTemplate(cursor);
    return new Detail.ClassLike(
        new Prototypes(cursor, types).ofClass(),
        bases,
        hasPureMethod || cursor.is(CursorTrait.ABSTRACT),
        !isTemplate && cursor.type().isPod(),
        isTemplate ? null : types.describe(cursor.type()));
  }

  private Detail.Base base(Cursor specifier) {
    Type type = specifier.type();
    String location =
        type.named()
            .declaration()
            .map(declared -> locations.of(declared.definition().orElse(declared)))
            .orElse("");
    return new Detail.Base(
        types.spelling(type), access(specifier), specifier.is(CursorTrait.VIRTUAL_BASE), location);
  }

  private Detail functionLike(boolean isMember) {
    Prototypes prototypes = new Prototypes(cursor, types);
    String noThrow = noThrowGuarantee();
    return new Detail.FunctionLike(
        cursor.isFromMacro() ? unit.identifierAt(cursor.place()) : null,
        prototypes.ofFunction(noThrow.equals(GUARANTEED)),
        prototypes.arguments(),
        prototypes.hasReturnType() ? types.describe(cursor.resultType()) : null,
        noThrow,
        cursor.isDeleted(),
        isMember ? methodProperties() : List.of(),
        specialProperties());
  }

  private String noThrowGuarantee() {
    // Clang works these out only once they are used, which would make the answer depend on bodies.
    boolean isImplied =
        cursor.kind() == clang.CXCursor_Destructor || cursor.is(CursorTrait.DEFAULTED);
    if (isImplied && NO_SPECIFICATION.matcher(cursor.text()).lookingAt()) {
      return UNEVALUATED;
    }
    return switch (cursor.type().exceptionSpecification()) {
      case clang.CXCursor_ExceptionSpecificationKind_BasicNoexcept,
          clang.CXCursor_ExceptionSpecificationKind_DynamicNone,
          clang.CXCursor_ExceptionSpecificationKind_NoThrow ->
          GUARANTEED;
      case clang.CXCursor_ExceptionSpecificationKind_Unevaluated,
          clang.CXCursor_ExceptionSpecificationKind_Uninstantiated,
          clang.CXCursor_ExceptionSpecificationKind_Unparsed ->
          UNEVALUATED;
      case clang.CXCursor_ExceptionSpecificationKind_ComputedNoexcept -> computedGuarantee();
      default -> NOT_GUARANTEED;
    };
  }

  /** Since C++17 the canonical type holds the value of {@code noexcept(...)}. */
  private String computedGuarantee() {
    return switch (cursor.type().canonical().exceptionSpecification()) {
      case clang.CXCursor_ExceptionSpecificationKind_BasicNoexcept -> GUARANTEED;
      case clang.CXCursor_ExceptionSpecificationKind_ComputedNoexcept -> UNEVALUATED;
      default -> cursor.type().spelling().endsWith("noexcept(true)") ? GUARANTEED : NOT_GUARANTEED;
    };
  }

  private List<String> methodProperties() {
    List<String> words = new ArrayList<>();
    addIf(cursor.is(CursorTrait.STATIC), "static", words);
    addIf(cursor.is(CursorTrait.CONST), "const", words);
    addIf(cursor.is(CursorTrait.VIRTUAL), "virtual", words);
    addIf(cursor.is(CursorTrait.PURE_VIRTUAL), "pure_virtual", words);
    addIf(cursor.is(CursorTrait.DEFAULTED), "default", words);
    addIf(cursor.isDeleted(), "delete", words);
    return words;
  }

  private List<String> specialProperties() {
    List<String> words = new ArrayList<>();
    if (cursor.kind() == clang.CXCursor_Constructor) {
      addIf(cursor.isDeleted(), "delete", words);
      addIf(cursor.is(CursorTrait.DEFAULT_CONSTRUCTOR), "default", words);
      addIf(cursor.is(CursorTrait.COPY_CONSTRUCTOR), "copy", words);
      addIf(cursor.is(CursorTrait.MOVE_CONSTRUCTOR), "move", words);
      addIf(cursor.is(CursorTrait.CONVERTING_CONSTRUCTOR), "converting", words);
    } else if (cursor.kind() == clang.CXCursor_Destructor) {
      addIf(cursor.isDeleted(), "delete", words);
      addIf(cursor.is(CursorTrait.DEFAULTED), "default", words);
      addIf(cursor.is(CursorTrait.VIRTUAL), "virtual", words);
      addIf(cursor.is(CursorTrait.PURE_VIRTUAL), "pure_virtual", words);
    }
    return words;
  }

  private Detail enumConstant() {
    Type underlying = cursor.owner().map(Cursor::enumIntegerType).orElse(cursor.type());
    int kind = underlying.canonical().kind();
    boolean unsigned = kind >= clang.CXType_Bool && kind <= clang.CXType_UInt128;
    long bits = cursor.enumValue(unsigned);
    return new Detail.EnumConstant(
        types.describe(cursor.type()),
        cursor.type().isPod(),
        unsigned ? new BigInteger(Long.toUnsignedString(bits)) : BigInteger.valueOf(bits),
        types.describe(underlying));
  }
}
