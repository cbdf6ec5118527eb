package repomap.resolve;

import repomap.model.RepoPaths;

/**
 * Hashes of the questions that resolving a file can ask. A file is resolved again when a change
 * alters the answer to one that it asked; a collision only costs that work.
 */
public final class Keys {
  /** Every constructor is also a member under this name. */
  static final String CONSTRUCTOR = "<new>";

  private Keys() {}

  /** What the symbols of this name in this file are, or that there are none. */
  public static int name(String path, String name) {
    return mix(1, path.hashCode(), name.hashCode());
  }

  /** Which files have a global symbol of this name in this namespace. */
  static int global(String family, String namespace, String name) {
    return mix(family.hashCode(), namespace.hashCode(), name.hashCode());
  }

  /** Which files declare this global namespace. */
  static int namespace(String family, String qualifiedName) {
    return mix(2, family.hashCode(), qualifiedName.hashCode());
  }

  /** Which files extend a class of this name. */
  static int extension(String family, String className) {
    return mix(3, family.hashCode(), className.hashCode());
  }

  /** Which files have an extension function or property of this name. */
  static int extendingMember(String family, String name) {
    return mix(9, family.hashCode(), name.hashCode());
  }

  /** Which files define, outside it, a class that a class of this name only declares. */
  static int nested(String outerName, String name) {
    return mix(20, outerName.hashCode(), name.hashCode());
  }

  /** Which files of this one's folder add a member of this name to a class of this name. */
  static int addedMember(String path, String className, String name) {
    return mix(RepoPaths.parent(path).hashCode(), className.hashCode(), name.hashCode());
  }

  /** Where one of a file's imports leads. */
  public static int imported(String path, String importKey) {
    return mix(4, path.hashCode(), importKey.hashCode());
  }

  /** Whether a file is mapped. */
  public static int file(String path) {
    return mix(5, path.hashCode(), 0);
  }

  /** Which files and folders have this name, extensions aside. */
  public static int stem(String name) {
    return mix(6, name.hashCode(), 0);
  }

  /** Which files a file includes, directly or not. */
  public static int closure(String path) {
    return mix(7, path.hashCode(), 0);
  }

  /** Whether any file includes this one. */
  public static int included(String path) {
    return mix(8, path.hashCode(), 0);
  }

  /** Which files export something under this name. */
  static int exported(String name) {
    return mix(31, name.hashCode(), 0);
  }

  /** What a file's {@link Barrel} says. It may change whenever that file is resolved again. */
  public static int barrel(String path) {
    return mix(32, path.hashCode(), 0);
  }

  static int mix(int first, int second, int third) {
    long hash = (first * 0x9e3779b97f4a7c15L + second) * 0xbf58476d1ce4e5b9L;
    hash = ((hash ^ hash >>> 29) + third) * 0x94d049bb133111ebL;
    return (int) (hash >>> 32);
  }
}
