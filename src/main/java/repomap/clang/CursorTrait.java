package repomap.clang;

import java.util.function.ToIntFunction;
import org.bytedeco.llvm.clang.CXCursor;
import org.bytedeco.llvm.global.clang;

/** The yes-or-no questions that {@link Cursor#is} answers. One that does not apply gets a no. */
public enum CursorTrait {
  DEFINITION(clang::clang_isCursorDefinition),
  INVALID(clang::clang_isInvalidDeclaration),
  ABSTRACT(clang::clang_CXXRecord_isAbstract),
  SCOPED(clang::clang_EnumDecl_isScoped),
  VIRTUAL_BASE(clang::clang_isVirtualBase),
  STATIC(clang::clang_CXXMethod_isStatic),
  CONST(clang::clang_CXXMethod_isConst),
  VIRTUAL(clang::clang_CXXMethod_isVirtual),
  PURE_VIRTUAL(clang::clang_CXXMethod_isPureVirtual),
  DEFAULTED(clang::clang_CXXMethod_isDefaulted),
  DELETED(clang::clang_CXXMethod_isDeleted),
  DEFAULT_CONSTRUCTOR(clang::clang_CXXConstructor_isDefaultConstructor),
  COPY_CONSTRUCTOR(clang::clang_CXXConstructor_isCopyConstructor),
  MOVE_CONSTRUCTOR(clang::clang_CXXConstructor_isMoveConstructor),
  CONVERTING_CONSTRUCTOR(clang::clang_CXXConstructor_isConvertingConstructor);

  private final ToIntFunction<CXCursor> question;

  CursorTrait(ToIntFunction<CXCursor> question) {
    this.question = question;
  }

  boolean holdsFor(CXCursor cursor) {
    return question.applyAsInt(cursor) != 0;
  }
}
