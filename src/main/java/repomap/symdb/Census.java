package repomap.symdb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bytedeco.llvm.global.clang;
import repomap.clang.Cursor;
import repomap.clang.CursorTrait;
import repomap.clang.InputFile;
import repomap.clang.Place;
import repomap.clang.TranslationUnit;
import repomap.symdb.UnitReport.Counts;
import repomap.symdb.UnitReport.VirtualMethod;

/**
 * Walks the user's part of a unit's tree, counting for the statistics and noting virtual methods.
 */
final class Census {
  private final Map<InputFile, Counts> counts = new HashMap<>();
  private final Map<String, VirtualMethod> methods = new LinkedHashMap<>();

  /** libclang visits a struct again under each variable or typedef declared with it. */
  private final Set<Object> seen = new HashSet<>();

  Census(TranslationUnit unit) {
    Cursor.walk(unit.topLevel(), true, (cursor, unused) -> visit(cursor) ? true : null);
  }

  Counts counts(InputFile file) {
    return counts.getOrDefault(file, Counts.NONE);
  }

  List<VirtualMethod> methods() {
    return List.copyOf(methods.values());
  }

  private boolean visit(Cursor cursor) {
    Place place = cursor.place();
    boolean isMacro = cursor.kind() == clang.CXCursor_MacroDefinition;
    if (place.file().system()
        || (cursor.isDeclaration() && !seen.add(cursor))
        || (isMacro && !seen.add(place))) {
      return false;
    }
    boolean isFunction = cursor.isFunction() && cursor.is(CursorTrait.DEFINITION);
    boolean isVariable =
        cursor.kind() == clang.CXCursor_VarDecl
            && (cursor.is(CursorTrait.DEFINITION) || isTentative(cursor));
    counts.merge(
        place.file(),
        new Counts(one(isFunction), one(isVariable), one(isBranch(cursor)), one(isMacro)),
        Counts::plus);
    if (cursor.isFunction() && cursor.is(CursorTrait.VIRTUAL)) {
      note(cursor);
    }
    return true;
  }

  /** C's {@code int x;} at file scope, which Clang does not call a definition. */
  private static boolean isTentative(Cursor variable) {
    return variable.storageClass() != clang.CX_SC_Extern && variable.owner().isEmpty();
  }

  private static boolean isBranch(Cursor cursor) {
    return switch (cursor.kind()) {
      case clang.CXCursor_IfStmt,
          clang.CXCursor_CaseStmt,
          clang.CXCursor_ForStmt,
          clang.CXCursor_CXXForRangeStmt,
          clang.CXCursor_WhileStmt,
          clang.CXCursor_DoStmt,
          clang.CXCursor_CXXCatchStmt,
          clang.CXCursor_ConditionalOperator ->
          true;
      default -> false;
    };
  }

  /** Notes the method and all that it overrides, a library's too, and returns its key. */
  private String note(Cursor found) {
    Cursor method = found.template().orElse(found).canonical();
    Place place = method.place();
    String className = className(method);
    String signature = method.displayName() + (method.is(CursorTrait.CONST) ? " const" : "");
    String key = place.file().path() + ":" + place.line() + ":" + className + "::" + signature;
    VirtualMethod known = methods.get(key);
    if (known == null) {
      boolean isPure = method.is(CursorTrait.PURE_VIRTUAL);
      known =
          new VirtualMethod(
              key,
              new ArrayList<>(),
              className,
              method.name(),
              signature,
              isPure,
              place.file(),
              place.line());
      methods.put(key, known);
    }
    for (Cursor base : found.overridden()) {
      String baseKey = note(base);
      if (!known.baseKeys().contains(baseKey)) {
        known.baseKeys().add(baseKey);
      }
    }
    return key;
  }

  private static String className(Cursor method) {
    List<String> names = new ArrayList<>();
    for (Optional<Cursor> up = method.owner(); up.isPresent(); up = up.get().owner()) {
      if (!up.get().name().isEmpty()) {
        names.add(0, up.get().name());
      }
    }
    return String.join("::", names);
  }

  private static int one(boolean counts) {
    return counts ? 1 : 0;
  }
}
