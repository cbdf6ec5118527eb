package repomap.languages.c;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.model.Texts;

/** What the compiler and the C library have on Linux, and projects supply where those lack it. */
final class CLibrary {
  private static final Pattern MACRO =
      Pattern.compile(
          "__(linux|unix)(__)?|__(GNUC|STDC|GLIBC)__|STDC(_HEADERS)?|NULL|offsetof|va_copy"
              + "|EXIT_(SUCCESS|FAILURE)|INFINITY|NAN|HUGE_VALF?"
              + "|(O|SEEK|AF|PF|SO|SOL|SOCK|IPV6|IPPROTO|CLOCK|EAI|INADDR)_[A-Z0-9_]+"
              + "|S_I[A-Z]+|[FRWX]_OK|STD(IN|OUT|ERR)_FILENO|M_(PI|E|SQRT2|LN2)|(PRI|SCN)[diouxX]\\w+"
              + "|(U?INT\\d*|U?INT(MAX|PTR)|U?L?LONG|S?SIZE|PATH|NAME|IOV)_M(AX|IN)"
              + "|BYTE_ORDER|(BIG|LITTLE)_ENDIAN|MAXPATHLEN|SIG(HUP|KILL|QUIT|PIPE|WINCH)"
              + "|MAP_(FAILED|ANON(YMOUS)?)|MSG_(NOSIGNAL|DONTWAIT|MORE|TRUNC)|SHUT_(RD|WR|RDWR)"
              + "|[AN]I_(PASSIVE|CANONNAME|ADDRCONFIG|V4MAPPED|ALL|(NUMERIC|MAX)(HOST|SERV))"
              + "|(S?TAILQ|S?LIST)_(HEAD|ENTRY|INIT|FIRST|NEXT|END|EMPTY|FOREACH|REMOVE|INSERT_\\w+)"
              + "|INET6?_ADDRSTRLEN|timer(add|sub|clear|cmp|isset)");

  private static final Set<String> ERRORS =
      Texts.words(
          "EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBADMSG EBUSY"
              + " ECANCELED ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EDQUOT EEXIST"
              + " EFAULT EFBIG EHOSTDOWN EHOSTUNREACH EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN"
              + " EISDIR ELOOP EMFILE EMSGSIZE ENAMETOOLONG ENETDOWN ENETRESET ENETUNREACH ENOBUFS"
              + " ENODATA ENODEV ENOENT ENOMEM ENOPROTOOPT ENOSPC ENOSYS ENOTCONN ENOTDIR ENOTEMPTY"
              + " ENOTSOCK ENOTSUP EOPNOTSUPP EOVERFLOW EPERM EPIPE EPROTO EPROTONOSUPPORT"
              + " EPROTOTYPE ERANGE ESHUTDOWN ESRCH ESTALE ETIME ETIMEDOUT EWOULDBLOCK EXDEV");

  private static final Pattern FUNCTION_OR_TYPE =
      Pattern.compile(
          "mem(set|cpy|move|cmp|chr|mem)|str(n?(len|cpy|cat|cmp|dup|casecmp)|r?chr|str|error|sep|tok_r)"
              + "|strto(d|u?ll?)|(m|c|re)alloc|free|v?(f|s|sn|as)?printf|assert|abort|exit"
              + "|get(line|opt|env|timeofday)|f(seek|tell)o|is(nan|inf|finite)|clock_gettime"
              + "|inet_[pn]to[np]|(get|free)addrinfo"
              + "|(u?int(8|16|32|64|ptr|max)|s?size|ptrdiff|off|pid|mode|socklen|sa_family|clockid)_t"
              + "|time(val|spec|zone)|iovec|addrinfo|in6_addr|sockaddr_(in6|storage|un)");

  private static final String PROBE = "HAVE_";

  private CLibrary() {}

  /** Whether a macro is defined: by the library, or by a build that has looked for a part of it. */
  static boolean definesMacro(String name) {
    int probe = name.indexOf(PROBE);
    return probe < 0 ? hasMacro(name) : passes(name.substring(probe + PROBE.length()));
  }

  static boolean declares(String name) {
    return !name.isEmpty() && name.charAt(0) >= 'a' && FUNCTION_OR_TYPE.matcher(name).matches();
  }

  private static boolean hasMacro(String name) {
    return ERRORS.contains(name) || MACRO.matcher(name).matches();
  }

  /** The subject is like {@code SYS_UIO_H}, {@code STRUCT_ADDRINFO} or {@code AF_INET6}. */
  private static boolean passes(String subject) {
    String lower = subject.toLowerCase(Locale.ROOT);
    return lower.endsWith("_h")
        ? SystemHeaders.isOnLinux(lower.substring(0, lower.length() - 2))
        : hasMacro(subject) || declares(lower.replace("struct_", ""));
  }
}
