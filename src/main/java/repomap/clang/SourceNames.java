package repomap.clang;

import java.util.Locale;
import java.util.Set;
import repomap.model.Texts;

/** What the name of a C or C++ file says about it. */
public final class SourceNames {
  private static final Set<String> UNITS = Set.of("c", "cc", "cpp", "cxx", "c++");
  private static final Set<String> WHOLE_HEADERS = Set.of("h", "hh", "hpp", "hxx", "h++");
  private static final Set<String> FRAGMENTS =
      Set.of("inc", "inl", "ipp", "tcc", "tpp", "txx", "def");
  private static final Set<String> C_LIBRARY =
      Texts.words(
          """
          assert.h ctype.h dirent.h dlfcn.h endian.h errno.h fcntl.h features.h fenv.h float.h
          inttypes.h limits.h locale.h math.h poll.h pthread.h sched.h semaphore.h setjmp.h
          signal.h stdarg.h stddef.h stdint.h stdio.h stdlib.h string.h strings.h time.h unistd.h
          wchar.h wctype.h sys/stat.h sys/types.h
          """);
  private static final Set<String> CPP_LIBRARY =
      Texts.words(
          """
          algorithm array atomic cassert cctype cerrno chrono climits cmath cstdarg cstddef cstdint
          cstdio cstdlib cstring ctime deque exception fstream functional iosfwd iostream iterator
          limits list map memory mutex new optional ostream queue set sstream stdexcept string
          string_view thread tuple type_traits unordered_map unordered_set utility vector
          """);

  private SourceNames() {}

  /** Whether a compiler would be run on this file. */
  public static boolean isUnit(String path) {
    return UNITS.contains(extension(path));
  }

  /** Whether the file is meant to be included. */
  public static boolean isHeader(String path) {
    return isWholeHeader(path) || FRAGMENTS.contains(extension(path));
  }

  /** Whether it is a unit or a header. */
  public static boolean isSource(String path) {
    return isUnit(path) || isHeader(path);
  }

  /** Whether it is a header that can, as a rule, be read on its own. */
  static boolean isWholeHeader(String path) {
    return WHOLE_HEADERS.contains(extension(path));
  }

  /** Whether {@code #include <name>} means a header that every C or C++ library has. */
  static boolean isStandardHeader(String name) {
    return C_LIBRARY.contains(name) || CPP_LIBRARY.contains(name);
  }

  private static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot < 0 ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
