package repomap.languages.python;

/** What Python's naming conventions say of a name whose definition is out of sight. */
final class Names {
  private Names() {}

  /** Whether it is written as classes are: a capital first, and not all capitals. */
  static boolean isClassLike(String name) {
    int first = 0;
    while (first < name.length() && name.charAt(first) == '_') {
      first++;
    }
    if (first == name.length() || !Character.isUpperCase(name.charAt(first))) {
      return false;
    }
    for (int i = first + 1; i < name.length(); i++) {
      if (Character.isLowerCase(name.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is written as type variables are: {@code K}, {@code ItemT}, {@code T_co}. */
  static boolean isTypeVariableLike(String name) {
    String bare = name.startsWith("_") ? name.substring(1) : name;
    return (bare.length() == 1 && Character.isUpperCase(bare.charAt(0)))
        || bare.endsWith("T")
        || bare.startsWith("T_")
        || bare.endsWith("_co")
        || bare.endsWith("_contra");
  }
}
