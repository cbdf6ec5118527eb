package repomap.languages.c;

import java.util.Set;
import repomap.model.Texts;

/** The headers of the C and POSIX libraries, which many projects have namesakes or stand-ins of. */
final class SystemHeaders {
  private static final Set<String> STEMS =
      Texts.words(
          "aio alloca assert byteswap complex cpuid crypt ctype direct dirent dlfcn elf endian err"
              + " errno error execinfo fcntl features fenv float fnmatch ftw getopt glob grp"
              + " iconv ifaddrs intrin inttypes io iso646 langinfo libgen libintl limits link"
              + " locale malloc math memory mqueue netdb paths poll process pthread pwd regex"
              + " resolv sched search semaphore setjmp signal spawn stdalign stdarg stdatomic"
              + " stdbool stddef stdint stdio stdlib stdnoreturn string strings syscall syslog"
              + " termios tgmath threads time uchar ucontext unistd utime wchar wctype windows"
              + " winsock2 wordexp");

  private static final Set<String> FOLDERS = Set.of("sys", "arpa", "netinet", "bits");

  private SystemHeaders() {}

  static boolean contains(String include) {
    int slash = include.indexOf('/');
    if (slash >= 0) {
      return FOLDERS.contains(include.substring(0, slash));
    }
    return include.endsWith(".h")
        ? STEMS.contains(include.substring(0, include.length() - 2))
        : include.indexOf('.') < 0
            && !include.isEmpty()
            && Character.isLowerCase(include.charAt(0));
  }
}
