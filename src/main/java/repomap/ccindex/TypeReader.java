package repomap.ccindex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bytedeco.llvm.global.clang;
import org.jspecify.annotations.Nullable;
import repomap.clang.Cursor;
import repomap.clang.Type;

/** Describes the types in one declaration, whose templates give their parameters a meaning. */
final class TypeReader {
  private static final String PARAMETER = "(type_parameter)";
  private static final Pattern CANONICAL_PARAMETER =
      Pattern.compile("type-parameter-(\\d+)-(\\d+)");
  private static final Pattern QUALIFIERS = Pattern.compile("^((const|volatile) )+");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  private final Locations locations;
  private final Cursor declaration;

  TypeReader(Locations locations, Cursor declaration) {
    this.locations = locations;
    this.declaration = declaration;
  }

  CcType describe(Type type) {
    return new CcType(spelling(type), size(type), shape(type));
  }

  /** The type's text, in which a plain class or alias name is qualified in full. */
  String spelling(Type type) {
    String text = type.spelling();
    Type core = type;
    while (core.kind() == clang.CXType_Pointer || core.isReference() || core.isArray()) {
      core = core.isArray() ? core.element() : core.pointee();
    }
    String written = unqualified(core.spelling());
    if (core.kind() == clang.CXType_Elaborated && PLAIN_NAME.matcher(written).matches()) {
      text =
          text.replaceFirst(
              "\\b" + written + "\\b", Matcher.quoteReplacement(core.named().spelling()));
    }
    String tight = locations.within(text).replaceAll(" +([*&\\[])", "$1");
    return CANONICAL_PARAMETER.matcher(tight).replaceAll(PARAMETER);
  }

  /** From the alias itself down to the first type that is none. */
  List<CcType.AliasStep> chain(Type alias) {
    List<CcType.AliasStep> chain = new ArrayList<>();
    Type type = alias;
    while (true) {
      Optional<Cursor> declared = type.named().declaration();
      chain.add(new CcType.AliasStep(spelling(type), declared.map(locations::of).orElse("")));
      if (type.named().kind() != clang.CXType_Typedef || declared.isEmpty()) {
        return chain;
      }
      type = declared.get().underlyingType();
    }
  }

  private static @Nullable Long size(Type type) {
    return !type.isValid() || type.canonical().isFunction() ? null : boxed(type.size());
  }

  private CcType.Shape shape(Type type) {
    Type named = type.named();
    Optional<Cursor> alias =
        named.kind() == clang.CXType_Typedef ? named.declaration() : Optional.empty();
    if (alias.isPresent()) {
      return new CcType.Alias(
          spelling(alias.get().underlyingType()), chain(type), describe(type.canonical()));
    }
    // What auto, decltype or a using-declaration stands for shows only in the canonical type.
    boolean opaque = named.kind() == clang.CXType_Unexposed || named.kind() == clang.CXType_Auto;
    Type seen = opaque ? named.canonical() : named;
    if (seen.isPointer()) {
      return new CcType.Pointer(describe(seen.pointee()));
    } else if (seen.isArray()) {
      return new CcType.Array(boxed(seen.arraySize()), describe(seen.element()));
    } else if (seen.isFunction()) {
      return new CcType.Function();
    } else if (seen.kind() == clang.CXType_Unexposed || seen.kind() == clang.CXType_Dependent) {
      return parameter(type).orElse(new CcType.Dependent());
    }
    return new CcType.Plain();
  }

  /** Clang knows a parameter by its template's depth, counted from the outermost, and its index. */
  private Optional<CcType.Shape> parameter(Type type) {
    String canonical = unqualified(type.canonical().spelling()).replace("...", "");
    Matcher position = CANONICAL_PARAMETER.matcher(canonical);
    List<Cursor> templates = new ArrayList<>();
    for (Cursor scope = declaration; scope != null; scope = scope.owner().orElse(null)) {
      if (Prototypes.isTemplate(scope)) {
        templates.add(0, scope);
      }
    }
    if (!position.matches() || templates.isEmpty()) {
      return Optional.empty();
    }
    Cursor template =
        templates.get(Math.min(Integer.parseInt(position.group(1)), templates.size() - 1));
    return Optional.of(
        new CcType.Parameter(
            template.name(), locations.of(template), Integer.parseInt(position.group(2))));
  }

  private static String unqualified(String spelling) {
    return QUALIFIERS.matcher(spelling).replaceFirst("");
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }
}
