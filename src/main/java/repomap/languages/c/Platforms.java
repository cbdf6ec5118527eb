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
              + "|(\\w*(OS|PLATFORM|SYSTEM)|(\\w*_)?(TARGET|HAVE|IS))"
              + "_(WIN(32|64|DOWS)?|MAC(OSX?)?|OSX|IOS|DARWIN"
              + "|APPLE|ANDROID|CYGWIN|(FREE|NET|OPEN)BSD|SOLARIS|AIX|HPUX|OPENVMS|VXWORKS|QNX(NTO)?)"
              + "|\\w*(HAVE|USE)_(KQUEUE|DEVPOLL|POLLSET|EVENT_PORTS|IOCP|(WINDOWS|WINSOCK2?|WS2TCPIP)_H)"
              + "|\\w*DOXYGEN\\w*");

  private static final Pattern FEATURE =
      Pattern.compile(
          "(^|_)(CONFIG|HAVE|HAS|USE|ENABLE|WITH|SUPPORTS?)_|_(SUPPORT(ED)?|ENABLED|AVAILABLE)$"
              + "|^__(x86_64|amd64|LP64)__$");

  private static final Pattern OPT_OUT = Pattern.compile("(^|_)(DISABLED?|NO|WITHOUT|OMIT)_");

  private static final Pattern IN_PATH =
      Pattern.compile(
          "(?<![a-z])(?:(win(?:32|64|ce|nt|dows|api)?|w32|msvc|mingw|cygwin)|(darwin|mac(?:osx?)?|osx|apple)"
              + "|(\\w{0,4}bsd|aix|ibmi|os390|zos|sunos|solaris|hpux|vms|os2|haiku|qnx|android|fuchsia"
              + "|arm|aarch64|ppc|powerpc|mips|s390x?|riscv|sparc|loongarch))(?![a-z])");

  private Platforms() {}

  static boolean isForeignMacro(String name) {
    return FOREIGN_MACRO.matcher(name).matches();
  }

  /** Whether it is spelled as a switch that a build sets, or names the usual processor. */
  static boolean isFeature(String name) {
    return FEATURE.matcher(name).find() && !OPT_OUT.matcher(name).find();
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
