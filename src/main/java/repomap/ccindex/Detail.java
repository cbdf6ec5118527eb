package repomap.ccindex;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts of a symbol that depend on its kind. Sizes are in bytes, and null where unknown. */
public sealed interface Detail extends Serializable {
  /** A namespace has nothing more to say. */
  record Namespace() implements Detail {}

  /**
   * Any function or function template.
   *
   * @param returnType null for constructors and destructors
   * @param methodProperties empty outside a class
   * @param specialProperties those of a constructor or destructor, otherwise empty
   */
  record FunctionLike(
      @Nullable String fromMacro,
      Declaration declaration,
      List<Argument> arguments,
      @Nullable CcType returnType,
      String noThrowGuarantee,
      boolean isDeleted,
      List<String> methodProperties,
      List<String> specialProperties)
      implements Detail {}

  /** A class, struct or class template. A template has no type and no size. */
  record ClassLike(
      Declaration declaration,
      List<Base> bases,
      boolean isAbstract,
      boolean isPod,
      @Nullable CcType type)
      implements Detail {}

  /** A typedef or an alias; {@code underlyingType} is one step down the chain. */
  record Alias(String underlyingType, String canonicalType, List<CcType.AliasStep> chain)
      implements Detail {}

  /** A variable or a field. */
  record Value(CcType type, boolean isPod, boolean isStaticMember) implements Detail {}

  /** One constant of an enum. */
  record EnumConstant(CcType type, boolean isPod, BigInteger value, CcType underlyingType)
      implements Detail {}

  /** A named enum. */
  record Enumeration(boolean isScoped, CcType underlyingType) implements Detail {}

  /** How a function or class is declared, on one line and laid out. */
  record Declaration(
      String text,
      String pretty,
      boolean isTemplate,
      List<Argument> templateArguments,
      List<String> specifiers)
      implements Serializable {}

  /** A parameter of a function or a template. */
  record Argument(String spelling, @Nullable String defaultExpression, CcType type)
      implements Serializable {}

  /** A base class. Its location is empty if it is a template's parameter. */
  record Base(String spelling, String access, boolean isVirtual, String definitionLocation)
      implements Serializable {}
}
