package repomap.refine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.llvm.global.clang;
import org.jspecify.annotations.Nullable;
import repomap.clang.Cursor;
import repomap.clang.Place;
import repomap.clang.SourceNames;
import repomap.clang.TranslationUnit;
import repomap.refine.Verdicts.Include;
import repomap.refine.Verdicts.Reference;
import repomap.refine.Verdicts.Site;
import repomap.refine.Verdicts.Usage;

/** Walks the part of a unit that lies under the root, and gathers each file's verdicts. */
final class VerdictReader {
  /**
   * Where a cursor stands.
   *
   * @param container the nearest declaration around it that has a row
   * @param isLocal whether it is inside something whose declarations have no rows, such as a body
   * @param callee the name that the nearest call around it calls, or empty
   */
  private record Around(@Nullable Site container, boolean isLocal, String callee) {}

  /** What every use of one entity links to. */
  private record Meaning(String name, List<Site> targets, boolean isTentative) {}

  private final TranslationUnit unit;
  private final Sites sites;
  private final DeclarationReader declarations;
  private final Map<String, Verdicts> files = new HashMap<>();
  private final Map<Cursor, Meaning> meanings = new HashMap<>();

  private VerdictReader(TranslationUnit unit, Path root) {
    this.unit = unit;
    this.sites = new Sites(unit, root);
    this.declarations = new DeclarationReader(sites);
  }

  /** By path, relative to the root. */
  static Map<String, Verdicts> read(TranslationUnit unit, Path root) {
    VerdictReader reader = new VerdictReader(unit, root);
    Cursor.walk(unit.topLevel(), new Around(null, false, ""), reader::visit);
    return reader.files;
  }

  private @Nullable Around visit(Cursor cursor, Around around) {
    if (around.isLocal() && !isUse(cursor)) {
      return cursor.kind() == clang.CXCursor_CallExpr
          ? new Around(null, true, cursor.spelling())
          : around;
    }
    Place place = cursor.writtenPlace();
    String path = sites.path(place.file());
    if (path.isEmpty()) {
      return null;
    }
    Verdicts file = files.computeIfAbsent(path, unused -> Verdicts.empty());
    if (isUse(cursor)) {
      refer(cursor, place, Usage.NAME, around, file);
    } else if (cursor.kind() == clang.CXCursor_MacroExpansion) {
      boolean hasArguments =
          cursor.end().offset() > place.offset() + unit.identifierAt(place).getBytes(UTF_8).length;
      refer(cursor, place, hasArguments ? Usage.MACRO_CALL : Usage.MACRO, around, file);
    } else if (cursor.kind() == clang.CXCursor_InclusionDirective
        && !cursor.includedFile().isBuiltIn()) {
      file.includes().add(new Include(place.line(), sites.path(cursor.includedFile())));
    } else if (cursor.isDeclaration()) {
      return declare(cursor, around, file);
    }
    return new Around(null, true, around.callee());
  }

  private static boolean isUse(Cursor cursor) {
    return switch (cursor.kind()) {
      case clang.CXCursor_DeclRefExpr,
          clang.CXCursor_MemberRefExpr,
          clang.CXCursor_MemberRef,
          clang.CXCursor_TypeRef,
          clang.CXCursor_TemplateRef,
          clang.CXCursor_VariableRef ->
          true;
      default -> false;
    };
  }

  private Around declare(Cursor cursor, Around around, Verdicts file) {
    Verdicts.Declaration declaration = declarations.read(cursor, around.container());
    if (declaration != null) {
      file.declarations().add(declaration);
    }
    // The members of a specialisation that a macro makes have no row to stand under.
    boolean isScope =
        DeclarationReader.isScope(cursor)
            && !(cursor.isClass() && cursor.isFromMacro() && cursor.template().isPresent());
    return new Around(
        isScope && declaration != null ? declaration.site() : around.container(), !isScope, "");
  }

  /**
   * A name that a macro's body supplies is not written here, and so is no reference of this file.
   */
  private void refer(Cursor cursor, Place place, Usage usage, Around around, Verdicts file) {
    Optional<Cursor> target = cursor.referenced();
    if (target.isEmpty() || target.get().kind() == clang.CXCursor_OverloadedDeclRef) {
      return;
    }
    Meaning meaning = meanings.computeIfAbsent(target.get(), this::meaning);
    if (!meaning.name().isEmpty() && meaning.name().equals(unit.identifierAt(place))) {
      boolean isCall = usage == Usage.NAME && meaning.name().equals(around.callee());
      file.references()
          .add(
              new Reference(
                  sites.position(place),
                  meaning.name(),
                  isCall ? Usage.CALL : usage,
                  meaning.targets(),
                  meaning.isTentative()));
    }
  }

  /** A function or a variable goes by its first declaration, a type by its definition. */
  private Meaning meaning(Cursor found) {
    if (!found.isDeclaration()) {
      return new Meaning(found.spelling(), sites.of(found).stream().toList(), false);
    }
    if (isLocal(found)) {
      return new Meaning(found.name(), List.of(), false);
    }
    Cursor target = DeclarationReader.asWritten(found);
    Cursor first = target.canonical();
    Cursor definition = target.definition().orElse(first);
    boolean isPrivate =
        first.place().file().equals(unit.mainFile())
            && SourceNames.isUnit(unit.mainFile().path())
            && first.owner().filter(Cursor::isClass).isEmpty();
    boolean isValue = target.isFunction() || target.kind() == clang.CXCursor_VarDecl;
    List<Cursor> order =
        isValue && !isPrivate
            ? List.of(first, target, definition)
            : List.of(definition, first, target);
    List<Site> targets = order.stream().flatMap(one -> sites.of(one).stream()).distinct().toList();
    return new Meaning(
        found.name(), targets, isValue && isPrivate && target.definition().isEmpty());
  }

  private static boolean isLocal(Cursor declaration) {
    boolean isParameter =
        switch (declaration.kind()) {
          case clang.CXCursor_ParmDecl,
              clang.CXCursor_TemplateTypeParameter,
              clang.CXCursor_NonTypeTemplateParameter,
              clang.CXCursor_TemplateTemplateParameter ->
              true;
          default -> false;
        };
    return isParameter
        || declaration.owner().filter(owner -> owner.isFunction() || isLocal(owner)).isPresent();
  }
}
