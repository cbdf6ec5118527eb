package repomap.clang;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.llvm.clang.CXType;
import org.bytedeco.llvm.global.clang;

/** A type as the source spells it. Its kind is one of libclang's {@code CXType_} constants. */
public final class Type {
  private final TranslationUnit unit;
  private final CXType handle;
  private final int kind;

  Type(TranslationUnit unit, CXType handle) {
    this.unit = unit;
    this.handle = handle;
    this.kind = handle.kind();
  }

  public int kind() {
    return kind;
  }

  public boolean isValid() {
    return kind != clang.CXType_Invalid;
  }

  /** Equal for the same type with the same qualifiers and spelling, within one unit. */
  public long identity() {
    Pointer type = handle.data(0);
    return type == null ? 0 : type.address();
  }

  public String spelling() {
    return Libclang.text(clang.clang_getTypeSpelling(handle));
  }

  public boolean isConst() {
    return clang.clang_isConstQualifiedType(handle) != 0;
  }

  public boolean isPod() {
    return clang.clang_isPODType(handle) != 0;
  }

  public boolean isArray() {
    return switch (kind) {
      case clang.CXType_ConstantArray,
          clang.CXType_IncompleteArray,
          clang.CXType_VariableArray,
          clang.CXType_DependentSizedArray ->
          true;
      default -> false;
    };
  }

  public boolean isFunction() {
    return kind == clang.CXType_FunctionProto || kind == clang.CXType_FunctionNoProto;
  }

  public boolean isReference() {
    return kind == clang.CXType_LValueReference || kind == clang.CXType_RValueReference;
  }

  public boolean isPointer() {
    return kind == clang.CXType_Pointer
        || kind == clang.CXType_MemberPointer
        || kind == clang.CXType_BlockPointer;
  }

  /** Whether a function's parameters end in {@code ...}. */
  public boolean isVariadic() {
    return kind == clang.CXType_FunctionProto && clang.clang_isFunctionTypeVariadic(handle) != 0;
  }

  /** One of the {@code CXCursor_ExceptionSpecificationKind_} constants, for a function. */
  public int exceptionSpecification() {
    return clang.clang_getExceptionSpecificationType(handle);
  }

  /** In bytes; none for an incomplete or dependent type. */
  public OptionalLong size() {
    return known(clang.clang_Type_getSizeOf(handle));
  }

  public OptionalLong arraySize() {
    return known(clang.clang_getArraySize(handle));
  }

  public Type canonical() {
    return wrap(clang.clang_getCanonicalType(handle));
  }

  public Type pointee() {
    return wrap(clang.clang_getPointeeType(handle));
  }

  public Type element() {
    return wrap(clang.clang_getArrayElementType(handle));
  }

  public Type result() {
    return wrap(clang.clang_getResultType(handle));
  }

  /** What an elaborated type names; any other type is returned as it is. */
  public Type named() {
    return kind == clang.CXType_Elaborated ? wrap(clang.clang_Type_getNamedType(handle)) : this;
  }

  /** Those of a specialisation's arguments that are types. */
  public List<Type> templateArguments() {
    List<Type> arguments = new ArrayList<>();
    for (int i = 0, count = clang.clang_Type_getNumTemplateArguments(handle); i < count; i++) {
      arguments.add(wrap(clang.clang_Type_getTemplateArgumentAsType(handle, i)));
    }
    arguments.removeIf(argument -> !argument.isValid());
    return arguments;
  }

  public Optional<Cursor> declaration() {
    return Cursor.of(unit, clang.clang_getTypeDeclaration(handle));
  }

  private Type wrap(CXType other) {
    return new Type(unit, other);
  }

  private static OptionalLong known(long value) {
    return value < 0 ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
