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

  private static final Set<String> NOT_ON_LINUX =
      Texts.words("direct intrin io process windows winsock2");

  /** Those in {@link #FOLDERS} that Linux has, as a build's probe spells them. */
  private static final Set<String> IN_FOLDERS_ON_LINUX =
      Texts.words(
          "sys_types sys_stat sys_time sys_uio sys_socket sys_un sys_select sys_mman sys_wait"
              + " sys_param sys_ioctl sys_resource sys_queue sys_epoll arpa_inet netinet_in"
              + " netinet_tcp");

  private SystemHeaders() {}

  /** The stem is the path without its extension, and with an underscore for a slash. */
  static boolean isOnLinux(String stem) {
    return STEMS.contains(stem) ? !NOT_ON_LINUX.contains(stem) : IN_FOLDERS_ON_LINUX.contains(stem);
  }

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
