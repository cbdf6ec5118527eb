package repomap.ccindex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bytedeco.llvm.global.clang;
import org.jspecify.annotations.Nullable;
import repomap.clang.Cursor;
import repomap.clang.CursorTrait;
import repomap.clang.TranslationUnit;

/** Collects the named declarations of the target file in pre-order. Locals are not among them. */
final class SymbolReader {
  private final TranslationUnit unit;
  private final Locations locations;
  private final List<CcSymbol> symbols = new ArrayList<>();

  private SymbolReader(TranslationUnit unit, Locations locations) {
    this.unit = unit;
    this.locations = locations;
  }

  static List<CcSymbol> read(TranslationUnit unit, Locations locations) {
    SymbolReader reader = new SymbolReader(unit, locations);
    Cursor.walk(unit.topLevel(), true, (cursor, unused) -> reader.visit(cursor) ? true : null);
    return reader.symbols;
  }

  /** Says whether the cursor can hold more symbols. */
  private boolean visit(Cursor cursor) {
    if (!cursor.isDeclaration() || !cursor.place().file().equals(locations.target())) {
      return false;
    }
    SymbolKind kind = kind(cursor);
    if (kind != null && !cursor.name().isEmpty()) {
      symbols.add(symbol(cursor, kind));
    }
    return switch (cursor.kind()) {
      case clang.CXCursor_Namespace,
          clang.CXCursor_EnumDecl,
          clang.CXCursor_LinkageSpec,
          clang.CXCursor_FriendDecl,
          clang.CXCursor_TypeAliasTemplateDecl,
          clang.CXCursor_UnexposedDecl ->
          true;
      default -> cursor.isClass();
    };
  }

  private CcSymbol symbol(Cursor cursor, SymbolKind kind) {
    DocComment comment = DocComment.of(cursor.comment());
    boolean isMember = cursor.owner().filter(Cursor::isClass).isPresent();
    return new CcSymbol(
        locations.givenName() + "#" + (symbols.size() + 1),
        cursor.name(),
        kind,
        locations.of(cursor),
        comment.text(),
        comment.usage(),
        hierarchy(cursor),
        isMember ? DetailReader.access(cursor) : null,
        new DetailReader(unit, locations, cursor).read(kind, isMember));
  }

  private List<CcSymbol.Context> hierarchy(Cursor cursor) {
    List<CcSymbol.Context> contexts = new ArrayList<>();
    for (Optional<Cursor> up = cursor.owner(); up.isPresent(); up = up.get().owner()) {
      Cursor owner = up.get();
      // The schema has no kind for a union, but its members need a context.
      SymbolKind kind =
          owner.kind() == clang.CXCursor_UnionDecl ? SymbolKind.STRUCT_DECLARATION : kind(owner);
      if (kind != null) {
        boolean transparent = kind == SymbolKind.ENUM_DECLARATION && !owner.is(CursorTrait.SCOPED);
        String spelling = locations.within(owner.spelling());
        contexts.add(0, new CcSymbol.Context(kind, locations.of(owner), spelling, transparent));
      }
    }
    return contexts;
  }

  private static @Nullable SymbolKind kind(Cursor cursor) {
    return switch (cursor.kind()) {
      case clang.CXCursor_ClassDecl -> SymbolKind.CLASS_DECLARATION;
      case clang.CXCursor_ClassTemplate, clang.CXCursor_ClassTemplatePartialSpecialization ->
          SymbolKind.CLASS_TEMPLATE;
      case clang.CXCursor_Constructor -> SymbolKind.CONSTRUCTOR;
      case clang.CXCursor_ConversionFunction -> SymbolKind.CONVERSION_FUNCTION;
      case clang.CXCursor_Destructor -> SymbolKind.DESTRUCTOR;
      case clang.CXCursor_EnumConstantDecl -> SymbolKind.ENUM_CONSTANT_DECLARATION;
      case clang.CXCursor_EnumDecl -> SymbolKind.ENUM_DECLARATION;
      case clang.CXCursor_FieldDecl -> SymbolKind.FIELD_DECLARATION;
      case clang.CXCursor_FunctionDecl -> SymbolKind.FUNCTION_DECLARATION;
      case clang.CXCursor_FunctionTemplate -> SymbolKind.FUNCTION_TEMPLATE;
      case clang.CXCursor_CXXMethod -> SymbolKind.METHOD;
      case clang.CXCursor_Namespace -> SymbolKind.NAMESPACE;
      case clang.CXCursor_StructDecl -> SymbolKind.STRUCT_DECLARATION;
      case clang.CXCursor_TypeAliasDecl -> SymbolKind.TYPE_ALIAS_DECLARATION;
      case clang.CXCursor_TypedefDecl -> SymbolKind.TYPEDEF_DECLARATION;
      case clang.CXCursor_VarDecl -> SymbolKind.VARIABLE_DECLARATION;
      default -> null;
    };
  }
}
