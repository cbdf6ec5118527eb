package repomap.clang;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.llvm.clang.CXClientData;
import org.bytedeco.llvm.clang.CXCursor;
import org.bytedeco.llvm.clang.CXCursorVisitor;
import org.bytedeco.llvm.clang.CXFile;
import org.bytedeco.llvm.global.clang;
import org.jspecify.annotations.Nullable;

/**
 * A node of Clang's syntax tree. Its kind is one of libclang's {@code CXCursor_} constants. Two
 * cursors for the same declaration are equal.
 */
public final class Cursor {
  private static final Collector COLLECTOR = new Collector();

  private final TranslationUnit unit;
  private final CXCursor handle;
  private final int kind;
  private @Nullable Place place;
  private @Nullable Place writtenPlace;

  Cursor(TranslationUnit unit, CXCursor handle) {
    this.unit = unit;
    this.handle = handle;
    this.kind = handle.kind();
  }

  /**
   * Visits the cursors and all below them in pre-order, without recursion.
   *
   * @param visitor takes a cursor and what it returned for the parent; null prunes the subtree
   */
  public static <S> void walk(
      List<Cursor> roots, S state, BiFunction<Cursor, S, @Nullable S> visitor) {
    record Pending<S>(Cursor cursor, S state) {}
    Deque<Pending<S>> pending = new ArrayDeque<>();
    roots.forEach(root -> pending.add(new Pending<>(root, state)));
    while (!pending.isEmpty()) {
      Pending<S> next = pending.pop();
      S inner = visitor.apply(next.cursor(), next.state());
      if (inner != null) {
        List<Cursor> children = next.cursor().children();
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(new Pending<>(children.get(i), inner));
        }
      }
    }
  }

  public List<Cursor> children() {
    List<CXCursor> found = new ArrayList<>();
    COLLECTOR.found = found;
    clang.clang_visitChildren(handle, COLLECTOR, null);
    List<Cursor> children = new ArrayList<>(found.size());
    found.forEach(child -> children.add(new Cursor(unit, child)));
    return children;
  }

  /** A function's parameters, without those of a function pointer that it returns. */
  public List<Cursor> parameters() {
    List<Cursor> parameters = new ArrayList<>();
    int count = clang.clang_Cursor_getNumArguments(handle);
    for (int i = 0; i < count; i++) {
      parameters.add(new Cursor(unit, clang.clang_Cursor_getArgument(handle, i)));
    }
    return count >= 0
        ? parameters
        : children().stream().filter(child -> child.kind == clang.CXCursor_ParmDecl).toList();
  }

  public int kind() {
    return kind;
  }

  public boolean isDeclaration() {
    return clang.clang_isDeclaration(kind) != 0;
  }

  /** A function, method, constructor, destructor or conversion, or a template of one. */
  public boolean isFunction() {
    return switch (kind) {
      case clang.CXCursor_FunctionDecl,
          clang.CXCursor_CXXMethod,
          clang.CXCursor_Constructor,
          clang.CXCursor_Destructor,
          clang.CXCursor_ConversionFunction,
          clang.CXCursor_FunctionTemplate ->
          true;
      default -> false;
    };
  }

  /** A class, struct or union, or a template of one. */
  public boolean isClass() {
    return switch (kind) {
      case clang.CXCursor_StructDecl,
          clang.CXCursor_UnionDecl,
          clang.CXCursor_ClassDecl,
          clang.CXCursor_ClassTemplate,
          clang.CXCursor_ClassTemplatePartialSpecialization ->
          true;
      default -> false;
    };
  }

  /** libclang's spelling, which makes one up for an unnamed class or enum. */
  public String spelling() {
    return Libclang.text(clang.clang_getCursorSpelling(handle));
  }

  /** The declared name, without template arguments; empty where the source gives none. */
  public String name() {
    String spelling = spelling();
    int declared = kind == clang.CXCursor_FunctionTemplate ? templateKind() : kind;
    if (declared == clang.CXCursor_Constructor || declared == clang.CXCursor_Destructor) {
      return spelling.replaceFirst("<.*", "");
    }
    return (isClass() || kind == clang.CXCursor_EnumDecl) && isUnnamedTag() ? "" : spelling;
  }

  /** An unnamed class or enum is placed at its keyword, even when a typedef lends it a name. */
  private boolean isUnnamedTag() {
    return clang.clang_Cursor_isAnonymous(handle) != 0
        || clang.clang_equalLocations(
                clang.clang_getCursorLocation(handle),
                clang.clang_getRangeStart(clang.clang_getCursorExtent(handle)))
            != 0;
  }

  /** The name with a function's parameter types. */
  public String displayName() {
    return Libclang.text(clang.clang_getCursorDisplayName(handle));
  }

  /** The documentation comment as written, or empty. */
  public String comment() {
    return Libclang.text(clang.clang_Cursor_getRawCommentText(handle));
  }

  /** The source of the extent, on one line and without comments. */
  public String text() {
    Place start = start();
    return start.file().isBuiltIn()
        ? unit.text(clang.clang_getCursorExtent(handle))
        : unit.text(start, end());
  }

  /** The declaration as Clang prints it, with macros expanded and without a body. */
  public String printed() {
    var policy = clang.clang_getCursorPrintingPolicy(handle);
    clang.clang_PrintingPolicy_setProperty(policy, clang.CXPrintingPolicy_TerseOutput, 1);
    String printed = Libclang.text(clang.clang_getCursorPrettyPrinted(handle, policy));
    clang.clang_PrintingPolicy_dispose(policy);
    return printed;
  }

  /** Where the name stands; for what a macro made, where the macro is used. */
  public Place place() {
    if (place == null) {
      place = read(clang.clang_getCursorLocation(handle), unit::expansion);
    }
    return place;
  }

  /** As {@link #place}, but inside a macro's arguments if the name is written there. */
  public Place writtenPlace() {
    if (writtenPlace == null) {
      writtenPlace = read(clang.clang_getCursorLocation(handle), unit::written);
    }
    return writtenPlace;
  }

  /** Whether the name comes out of a macro, be it from its body or from an argument. */
  public boolean isFromMacro() {
    return !read(clang.clang_getCursorLocation(handle), unit::spelling).equals(place());
  }

  public Place start() {
    return read(
        read(clang.clang_getCursorExtent(handle), clang::clang_getRangeStart), unit::written);
  }

  /** Just past the last character. */
  public Place end() {
    return read(read(clang.clang_getCursorExtent(handle), clang::clang_getRangeEnd), unit::written);
  }

  /** Frees a returned structure at once: left to the collector, these cost more than the parse. */
  private static <P extends Pointer, T> T read(P structure, Function<P, T> reader) {
    try (structure) {
      return reader.apply(structure);
    }
  }

  public Type type() {
    return new Type(unit, clang.clang_getCursorType(handle));
  }

  public Type resultType() {
    return new Type(unit, clang.clang_getCursorResultType(handle));
  }

  /** What a typedef or an alias stands for, one step down. */
  public Type underlyingType() {
    return new Type(unit, clang.clang_getTypedefDeclUnderlyingType(handle));
  }

  public Type enumIntegerType() {
    return new Type(unit, clang.clang_getEnumDeclIntegerType(handle));
  }

  public long enumValue(boolean unsigned) {
    return unsigned
        ? clang.clang_getEnumConstantDeclUnsignedValue(handle)
        : clang.clang_getEnumConstantDeclValue(handle);
  }

  public Optional<Cursor> referenced() {
    return of(unit, clang.clang_getCursorReferenced(handle));
  }

  public Optional<Cursor> definition() {
    return of(unit, clang.clang_getCursorDefinition(handle));
  }

  /** The first declaration of the entity. */
  public Cursor canonical() {
    return new Cursor(unit, clang.clang_getCanonicalCursor(handle));
  }

  /**
   * The declaration that this one belongs to; none at file scope. Sees through {@code extern "C"}.
   */
  public Optional<Cursor> owner() {
    return of(unit, clang.clang_getCursorSemanticParent(handle))
        .filter(parent -> parent.kind != clang.CXCursor_TranslationUnit)
        .flatMap(
            parent ->
                parent.kind == clang.CXCursor_LinkageSpec
                        || parent.kind == clang.CXCursor_UnexposedDecl
                    ? parent.owner()
                    : Optional.of(parent));
  }

  /** The file that an {@code #include} found; built-in if it found none. */
  public InputFile includedFile() {
    CXFile file = clang.clang_getIncludedFile(handle);
    return file == null ? InputFile.BUILT_IN : unit.file(file);
  }

  /** The template, or member of a template, that this was made from or specialises. */
  public Optional<Cursor> template() {
    return of(unit, clang.clang_getSpecializedCursorTemplate(handle));
  }

  /** The kind of what a template declares. */
  public int templateKind() {
    return clang.clang_getTemplateCursorKind(handle);
  }

  /** The virtual methods that this one overrides directly. */
  public List<Cursor> overridden() {
    CXCursor array = new CXCursor(null);
    int[] count = new int[1];
    clang.clang_getOverriddenCursors(handle, array, count);
    List<Cursor> methods = new ArrayList<>();
    for (int i = 0; i < count[0]; i++) {
      methods.add(new Cursor(unit, new CXCursor().put(array.position(i).limit(i + 1L))));
    }
    if (count[0] > 0) {
      clang.clang_disposeOverriddenCursors(array.position(0));
    }
    return methods;
  }

  /** One of the {@code CX_CXX} access constants; 0 where there is none. */
  public int access() {
    return clang.clang_getCXXAccessSpecifier(handle);
  }

  /** One of the {@code CX_SC_} constants; 0 where there is none. */
  public int storageClass() {
    return clang.clang_Cursor_getStorageClass(handle);
  }

  /** Whether this is a function, member or not, defined as deleted. */
  public boolean isDeleted() {
    return isFunction()
        && (is(CursorTrait.DELETED)
            || (clang.clang_getCursorAvailability(handle) == clang.CXAvailability_NotAvailable
                && printed().endsWith("= delete")));
  }

  public boolean is(CursorTrait trait) {
    return trait.holdsFor(handle);
  }

  static Optional<Cursor> of(TranslationUnit unit, CXCursor handle) {
    Cursor cursor = new Cursor(unit, handle);
    boolean invalid =
        cursor.kind >= clang.CXCursor_FirstInvalid && cursor.kind <= clang.CXCursor_LastInvalid;
    if (invalid) {
      handle.close();
    }
    return invalid ? Optional.empty() : Optional.of(cursor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cursor that && clang.clang_equalCursors(handle, that.handle) != 0;
  }

  @Override
  public int hashCode() {
    return clang.clang_hashCursor(handle);
  }

  /** JavaCPP has room for few callbacks, so there is one. */
  private static final class Collector extends CXCursorVisitor {
    private List<CXCursor> found = new ArrayList<>();

    @Override
    public int call(CXCursor child, CXCursor parent, CXClientData unused) {
      found.add(new CXCursor().put(child));
      return clang.CXChildVisit_Continue;
    }
  }
}
