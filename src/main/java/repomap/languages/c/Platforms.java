package repomap.languages.c;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the names of macros and files say about the platform that some code is for. */
final class Platforms {
  private static final Pattern FOREIGN_MACRO =
      Pattern.compile(
          "_{0,2}(WIN(16|32|64|CE|NT|DOWS)|WIN32_WCE|MSC_VER|MSDOS|MINGW(32|64)|CYGWIN(32)?|MSYS"
              + "|BORLANDC|TURBOC|WATCOMC|APPLE|MACH|FreeBSD(_kernel)?|NetBSD|OpenBSD|DragonFly"
              + "|AIX|PASE|MVS|OS2|OS400|VMS|HAIKU|BEOS|QNX(NTO)?|ANDROID|EMSCRIPTEN|Fuchsia"
              + "|INTEL_COMPILER|SUNPRO_CC?|SVR4|hpux|sgi|sun|wasi)_{0,2}"
              + "|\\w*(OS|PLATFORM|SYSTEM)_(WIN(32|DOWS)?|MAC(OSX?)?|DARWIN|APPLE)");

  /** Those of the compiler, and those of the C library that projects supply where it lacks them. */
  private static final Pattern NATIVE_MACRO =
      Pattern.compile(
          "__(linux|unix)(__)?|__(GNUC|STDC|GLIBC)__|STDC(_HEADERS)?|NULL|offsetof|va_copy|EXIT_(SUCCESS|FAILURE)"
              + "|(O|SEEK|AF|PF|SO|SOL|SOCK|IPV6|IPPROTO|CLOCK)_[A-Z0-9_]+|S_I[A-Z]+|[FRWX]_OK"
              + "|STD(IN|OUT|ERR)_FILENO|M_(PI|E|SQRT2|LN2)|(PRI|SCN)[diouxX]\\w+"
              + "|(U?INT\\d*|U?INT(MAX|PTR)|U?L?LONG|S?SIZE|PATH|NAME|IOV)_M(AX|IN)"
              + "|BYTE_ORDER|(BIG|LITTLE)_ENDIAN|MAXPATHLEN|SIG(HUP|KILL|QUIT|PIPE|WINCH)|MAP_(FAILED|ANON(YMOUS)?)");

  /** The functions of the C library that projects most often replace in some builds. */
  private static final Pattern LIBRARY_FUNCTION =
      Pattern.compile(
          "mem(set|cpy|move|cmp|chr|mem)|str(n?(len|cpy|cat|cmp|dup|casecmp)|r?chr|str|error|sep|tok_r)"
              + "|strto(d|u?ll?)|(m|c|re)alloc|free|v?(f|s|sn|as)?printf|assert|abort|exit|getline|getopt"
              + "|gettimeofday|is(nan|inf|finite)");

  private static final Pattern FEATURE =
      Pattern.compile(
          "(^|_)(CONFIG|HAVE|HAS|USE|ENABLE|WITH|SUPPORTS?)_|_(SUPPORT(ED)?|ENABLED|AVAILABLE)$"
              + "|^__(x86_64|amd64|LP64)__$");

  private static final Pattern IN_PATH =
      Pattern.compile(
          "(?<![a-z])(?:(win(?:32|64|ce|nt|dows|api)?|w32|msvc|mingw|cygwin)|(darwin|mac(?:osx?)?|osx|apple)"
              + "|(\\w{0,4}bsd|aix|ibmi|os390|zos|sunos|solaris|hpux|vms|os2|haiku|qnx|android|fuchsia"
              + "|arm|aarch64|ppc|powerpc|mips|s390x?|riscv|sparc|loongarch))(?![a-z])");

  private Platforms() {}

  static boolean isForeignMacro(String name) {
    return FOREIGN_MACRO.matcher(name).matches();
  }

  static boolean isNativeMacro(String name) {
    return NATIVE_MACRO.matcher(name).matches();
  }

  static boolean isLibraryFunction(String name) {
    return LIBRARY_FUNCTION.matcher(name).matches();
  }

  /** Whether it is spelled as a switch that a build sets, or names the usual processor. */
  static boolean isFeature(String name) {
    return FEATURE.matcher(name).find();
  }

  /** The platform other than Linux on x86 that a path names, or empty. */
  static String of(String path) {
    Matcher word = IN_PATH.matcher(path.toLowerCase(Locale.ROOT));
    if (!word.find()) {
      return "";
    }
    return word.group(1) != null ? "windows" : word.group(2) != null ? "apple" : word.group();
  }
}
