package repomap.languages.c;

import java.util.List;
import java.util.Set;
import repomap.model.Texts;

/** What the spelling of a name suggests, where only a macro's definition could say for sure. */
final class Spelling {
  /** The {@link #doubt} of an ordinary name. */
  static final int PLAIN = 0;

  /** That of a name in capitals, or a reserved one: a macro, but perhaps a type or constant. */
  static final int MACRO = 1;

  /** That of a name that reads as an export, calling convention or other annotation. */
  static final int ANNOTATION = 3;

  private static final List<String> ANNOTATION_ENDINGS =
      List.of("API", "CALL", "DECL", "ENTRY", "EXPORT", "EXTERN", "IMPORT", "INLINE", "LINKAGE");

  private static final Set<String> ANNOTATION_WORDS =
      Texts.words(
          "API ALIGN ALIGNED ATTR ATTRIBUTE BEGIN CALLBACK CONST CONSTEXPR DECLARE DECLS DEPRECATED"
              + " DLL END EXPORT EXPORTED EXTERN FAR FUNC HIDDEN IN INLINE INTERNAL LOCAL NAMESPACE"
              + " NODISCARD NOEXCEPT NOINLINE NONNULL NORETURN OPTIONAL OUT OVERRIDE PACKED PRIVATE"
              + " PUBLIC PURE RESTRICT STATIC UNUSED VISIBILITY WARN");

  private static final Set<String> ANNOTATIONS =
      Texts.words(
          "asmlinkage noinline noinstr notrace __init __exit __initdata __initconst __user __iomem"
              + " __rcu __percpu __force __packed __weak __cold __used __unused __maybe_unused"
              + " __always_unused __always_inline __must_check __read_mostly __ro_after_init"
              + " __bitwise __randomize_layout __cacheline_aligned ____cacheline_aligned"
              + " ____cacheline_aligned_in_smp __global__ __device__ __host__");

  private Spelling() {}

  /** How unlikely a name is to be the type or the name of the declaration that it stands in. */
  static int doubt(String name) {
    if (ANNOTATIONS.contains(name)) {
      return ANNOTATION;
    }
    if (name.startsWith("__")) {
      boolean type = name.endsWith("_t") || Character.isDigit(name.charAt(name.length() - 1));
      return type ? PLAIN : isCapitals(name) && hasAnnotationWord(name) ? ANNOTATION : MACRO + 1;
    }
    if (isCapitals(name)) {
      return hasAnnotationWord(name) ? ANNOTATION : MACRO;
    }
    int cut = name.indexOf('_');
    if (cut == 0 && name.length() > 2 && name.endsWith("_")) {
      return Character.isUpperCase(name.charAt(1)) ? ANNOTATION : PLAIN;
    }
    boolean prefixed = cut > 0 && name.length() - cut > 3 && isCapitals(name.substring(cut));
    return !prefixed ? PLAIN : hasAnnotationWord(name) ? ANNOTATION : MACRO;
  }

  static boolean isCapitals(String name) {
    int capitals = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 'a') {
        return false;
      }
      capitals += c >= 'A' && c <= 'Z' ? 1 : 0;
    }
    return capitals > 1;
  }

  static boolean isGuard(String name) {
    String stem = name;
    while (stem.endsWith("_")) {
      stem = stem.substring(0, stem.length() - 1);
    }
    boolean header = stem.endsWith("_H") || stem.endsWith("_h") || stem.endsWith("_HPP");
    return (header && !name.contains("HAVE_")) || stem.endsWith("_INCLUDED");
  }

  private static boolean hasAnnotationWord(String name) {
    for (String word : name.split("_", -1)) {
      if (ANNOTATION_WORDS.contains(word)) {
        return true;
      }
    }
    for (String ending : ANNOTATION_ENDINGS) {
      if (name.endsWith(ending) && !name.endsWith("_ENTRY")) {
        return true;
      }
    }
    return false;
  }
}
