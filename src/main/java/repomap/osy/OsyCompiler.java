package repomap.osy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bytedeco.llvm.global.clang;
import repomap.clang.Cursor;
import repomap.clang.CursorTrait;
import repomap.clang.InputFile;
import repomap.clang.Place;
import repomap.clang.TranslationUnit;
import repomap.clang.Type;

/** Turns a parsed unit into the bytes of its file. Runs in a worker. */
public final class OsyCompiler {
  private static final int COMPILED_FILE = 1;

  private final FlagLayout layout;
  private final TablesBuilder tables = new TablesBuilder();
  private final NodeTable nodes = new NodeTable();
  private final Map<Long, Integer> typeKeys = new HashMap<>();
  private final Map<Object, Integer> targetKeys = new HashMap<>();
  private final Map<Integer, Cursor> forwardReferences = new LinkedHashMap<>();

  /** Identifies a target that is no declaration, whose cursors differ with the way to them. */
  private record Located(int kind, Place place) {}

  private OsyCompiler(FlagLayout layout) {
    this.layout = layout;
  }

  /** The file for the cursors in the wanted source files, and stubs for their other targets. */
  public static byte[] compile(
      TranslationUnit unit, Predicate<InputFile> wanted, FlagLayout layout) {
    OsyCompiler compiler = new OsyCompiler(layout);
    compiler.tables.file(unit.mainFile().path());
    List<Cursor> roots = new ArrayList<>();
    for (Cursor cursor : unit.topLevel()) {
      InputFile file = cursor.place().file();
      if (!file.isBuiltIn() && wanted.test(file)) {
        roots.add(cursor);
      }
    }
    Cursor.walk(roots, OsyNode.ABSENT, compiler::visit);
    compiler.forwardReferences.forEach(compiler::linkOrStub);
    return compiler.bytes();
  }

  private Integer visit(Cursor cursor, Integer parent) {
    int key = add(cursor, parent);
    if (canBeTarget(cursor)) {
      targetKeys.putIfAbsent(identity(cursor), key);
    }
    cursor
        .referenced()
        .filter(
            target -> target.kind() != cursor.kind() || !identity(target).equals(identity(cursor)))
        .ifPresent(target -> link(key, target));
    return key;
  }

  private void link(int key, Cursor target) {
    Integer known = targetKeys.get(identity(target));
    if (known != null) {
      nodes.setReferenced(key, known);
    } else {
      forwardReferences.put(key, target);
    }
  }

  private void linkOrStub(int key, Cursor target) {
    nodes.setReferenced(
        key, targetKeys.computeIfAbsent(identity(target), absent -> add(target, OsyNode.ABSENT)));
  }

  private static boolean canBeTarget(Cursor cursor) {
    return switch (cursor.kind()) {
      case clang.CXCursor_MacroDefinition,
          clang.CXCursor_LabelStmt,
          clang.CXCursor_OverloadedDeclRef ->
          true;
      default -> cursor.isDeclaration();
    };
  }

  private static Object identity(Cursor cursor) {
    return cursor.isDeclaration() ? cursor : new Located(cursor.kind(), cursor.writtenPlace());
  }

  private int add(Cursor cursor, int parent) {
    Place place = cursor.place();
    Place end = cursor.end();
    boolean builtIn = place.file().isBuiltIn();
    int start = builtIn ? 0 : place.offset();
    boolean declares = cursor.isDeclaration();
    return nodes.add(
        new OsyNode(
            COMPILED_FILE,
            parent,
            OsyNode.ABSENT,
            cursor.kind(),
            declares || cursor.kind() == clang.CXCursor_CXXBaseSpecifier ? flags(cursor) : 0,
            type(cursor.type()),
            tables.token(declares ? cursor.name() : cursor.spelling()),
            builtIn ? 0 : place.line(),
            builtIn ? 0 : place.column(),
            start,
            !builtIn && end.file().equals(place.file()) ? Math.max(start, end.offset()) : start,
            builtIn ? OsyNode.ABSENT : tables.file(place.file().path())));
  }

  private int flags(Cursor cursor) {
    return layout.pack(
        cursor.access(),
        cursor.is(CursorTrait.ABSTRACT),
        cursor.storageClass(),
        cursor.isDeleted());
  }

  private int type(Type type) {
    if (!type.isValid()) {
      return OsyNode.ABSENT;
    }
    Integer key = typeKeys.get(type.identity());
    if (key == null) {
      List<Integer> children = new ArrayList<>();
      for (Type child : children(type)) {
        if (child.isValid()) {
          children.add(type(child));
        }
      }
      key = tables.type(children, tables.token(type.spelling()), type.kind(), type.isConst());
      typeKeys.put(type.identity(), key);
    }
    return key;
  }

  private static List<Type> children(Type type) {
    if (type.isPointer() || type.isReference()) {
      return List.of(type.pointee());
    } else if (type.kind() == clang.CXType_Elaborated) {
      return List.of(type.named());
    } else if (type.kind() == clang.CXType_Typedef) {
      return type.declaration().map(Cursor::underlyingType).stream().toList();
    } else if (type.isArray()) {
      return List.of(type.element());
    } else if (type.isFunction()) {
      return List.of(type.result());
    }
    return type.templateArguments();
  }

  private byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OsyWriter writer = new OsyWriter(bytes, tables.tables(), nodes.size())) {
      for (int key = 0; key < nodes.size(); key++) {
        writer.write(nodes.get(key));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
