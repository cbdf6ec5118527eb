package repomap.languages;

import java.util.Set;

/**
 * How names are looked up in a language: the switches of the one resolver.
 *
 * @param family languages of one family share their global names
 * @param callOperator the member that calling an instance calls
 */
public record Semantics(String family, String callOperator, Set<Feature> features) {
  /** A rule that only some languages have. */
  public enum Feature {
    /** A class's members, inherited ones too, are plain names inside its methods. */
    CLASS_SCOPE,
    /** A class's own members are plain names in its body, but not inside its methods. */
    CLASS_BODY_SCOPE,
    /** A function that is defined again, with the same parameters, replaces the earlier one. */
    REDEFINITIONS,
    /** Assigning to a property or typed field of a base makes no new member. */
    DECLARED_DATA,
    /** A global name is visible through the files that are imported, directly or not. */
    INCLUDES,
    /** A prototype and its definition are one symbol, whose references go to the prototype. */
    PROTOTYPES,
    /** Overloads are different functions, so a call that could be of two links to neither. */
    DISTINCT_OVERLOADS,
    /** A class's overloads add to those of its bases and do not hide them. */
    INHERITED_OVERLOADS,
    /** Global classes of one qualified name are parts of one class. */
    PARTIAL_CLASSES,
    /**
     * Any file may open a class again, and the class and its instances have separate methods. Each
     * opening has an alias in {@link repomap.model.Symbol#QUALIFIED_NAMES}, which is also its
     * value.
     */
    OPEN_CLASSES,
    /** Other files may add members to a class, with {@link repomap.model.Kind#EXTENSION}. */
    EXTENSIONS,
    /** A global namespace's names are not visible in the namespaces inside it. */
    FLAT_NAMESPACES,
    /**
     * Modules nest and re-export freely. A module is no value, a wildcard skips what is private
     * unless it is open, global macros are members of the module nearest to them, and an import is
     * listed by the files that define its names.
     */
    MODULE_TREE,
    /**
     * A file's outermost namespace belongs to its folder, and an import means the nameless one of
     * the folder that is its target's id. A class's extensions lie in its folder and add no bases.
     */
    FOLDER_PACKAGES,
    /**
     * Namesakes may belong to different builds, told apart by {@link Language#platform} and {@link
     * repomap.model.Trait#UNLIKELY}.
     */
    BUILD_VARIANTS,
    /** Of two ancestors with a member, the one fewer steps away has it. */
    SHALLOWEST_BASE,
    /** A written type that is not found is a library class of that name, with no members. */
    OUTSIDE_TYPES,
    /**
     * A call links only to a function that takes its arguments; else the callee is out of sight.
     */
    CHECKED_CALLS,
    /**
     * Other files do not see a {@link repomap.model.Trait#FILE_PRIVATE} member, and an interface's
     * static methods are not inherited.
     */
    CHECKED_ACCESS,
    /** A variadic overload is tried only if no other takes the arguments. */
    VARIADICS_LAST,
    /** A type parameter takes only the arguments that its bound does. */
    CHECKED_BOUNDS,
    /**
     * Arguments come in their parameters' order, each named exactly if its parameter's type is
     * {@link Expr#named}.
     */
    ARGUMENT_LABELS,
    /** Another language's {@code getName()} is read as {@code name}; see {@link Scope#extended}. */
    GETTER_PROPERTIES,
    /**
     * Each file is built in a module: the id of where its implicit import of the empty name leads.
     * Global imports and the parts of a class stay within one.
     */
    BUILD_MODULES,
    /**
     * A build module's global names are visible only inside it and to files that hold it in a
     * symbol named {@link repomap.model.Symbol#MODULE_VALUE}. A global such symbol re-exports it.
     */
    IMPORTED_MODULES
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }
}
