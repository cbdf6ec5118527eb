package repomap.languages.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

/** Common code links to what a build on Linux compiles, and not to other builds' stand-ins. */
class PortabilityTest {
  @TempDir Path folder;

  private String references(String project) {
    return new Sandbox(folder).project(project).references();
  }

  @Test
  void whatTheLibraryHasIsNotTheProjects() {
    String project =
        """
        === compat.h ===
        #ifndef EPROTO
        #define EPROTO 71
        #endif
        #ifndef EMPTY
        #define EMPTY 0
        #endif
        #if !defined(HAVE_AF_INET6)
        #define AF_INET6 10
        #endif
        #ifndef LIB_HAVE_STRUCT_TIMEVAL
        struct timeval { long tv_sec; };
        #endif
        #ifndef HAVE_SYS_UIO_H
        struct chunk { int size; };
        #endif
        === use.c ===
        #include "compat.h"
        int f(struct timeval *t, struct chunk *c) { return EPROTO + EMPTY + AF_INET6 + t->tv_sec; }
        """;
    assertThat(references(project).lines().filter(line -> line.startsWith("use.c")))
        .containsExactly("use.c:2 EMPTY -> compat.h:5");
  }

  @Test
  void aGuardMayLookLikeAMacroOfTheLibrary() {
    String project =
        """
        === clock.h ===
        #ifndef CLOCK_H
        #define CLOCK_H
        int tick(void);
        #endif
        === use.c ===
        #include "clock.h"
        int f(void) { return tick(); }
        """;
    assertThat(references(project)).contains("use.c:2 tick -> clock.h:3");
  }

  @Test
  void aProjectsOwnSwitchesNamePlatformsAndOptOuts() {
    String project =
        """
        === lock.h ===
        #if defined LIB_HAVE_WINDOWS
        int lock(int handle);
        #elif defined LIB_POLLER_USE_KQUEUE
        int lock(int queue);
        #elif defined LIB_DISABLE_THREAD_SUPPORT
        int lock(int ignored);
        #else
        int lock(int mutex);
        #endif
        #ifdef LIB_DOXYGEN
        int imagined(void);
        #endif
        === use.c ===
        #include "lock.h"
        int f(void) { return lock(1); }
        """;
    assertThat(references(project)).contains("use.c:2 lock -> lock.h:8");
    assertThat(new Sandbox(folder).output()).doesNotContain("imagined");
  }

  @Test
  void aPlatformsSwitchMayHaveAPrefixWithNoUnderscore() {
    String project =
        """
        === port.h ===
        #ifdef MYOS_WINDOWS
        int usleep(int microseconds);
        #endif
        int rest(void);
        === use.c ===
        #include "port.h"
        int f(void) { return usleep(1) + rest(); }
        """;
    assertThat(references(project)).isEqualTo("use.c:2 rest -> port.h:4\n");
  }

  @Test
  void aHeaderThatReplacesOneOfTheLibraryIsForOtherBuilds() {
    String project =
        """
        === myepoll.h ===
        #define EPOLLIN 1
        === port/dirent.h ===
        int opendir(const char *path);
        === table.h ===
        static int reads = EPOLLIN;
        === use.c ===
        #ifdef LIB_EMULATED
        #include "myepoll.h"
        #else
        #include <sys/epoll.h>
        #endif
        #ifdef _WIN32
        #include "port/dirent.h"
        #else
        #include <dirent.h>
        #endif
        #include "table.h"
        int f(void) { return opendir(".") + EPOLLIN + reads; }
        """;
    assertThat(references(project)).isEqualTo("use.c:12 reads -> table.h:1\n");
  }

  @Test
  void aStructIsFoundThoughAnotherFileNeedsItsHeaderOnlyOnWindows() {
    String project =
        """
        === internal.h ===
        struct loop { int fd; };
        === loop.c ===
        #include "internal.h"
        === pipe.c ===
        #ifdef _WIN32
        #include "internal.h"
        #endif
        === use.c ===
        struct loop *current;
        """;
    assertThat(references(project)).contains("use.c:1 loop -> internal.h:1");
  }

  @Test
  void aBodyWithAHeadForEachPlatformIsCommonCode() {
    String project =
        """
        === counter.hpp ===
        #ifdef _MSC_VER
        class __declspec(align(8)) counter
        #else
        class counter
        #endif
        { int value; };
        === use.cpp ===
        #include "counter.hpp"
        counter *shared;
        """;
    assertThat(references(project)).contains("use.cpp:2 counter -> counter.hpp:2");
  }

  @Test
  void aMacroThatRenamesALibraryFunctionReachesOnlyItsIncluders() {
    String project =
        """
        === debug.h ===
        #define malloc(size) traced(size)
        === traced.c ===
        #include "debug.h"
        void *f(void) { return malloc(1); }
        === plain.c ===
        #include "config.h"
        void *g(void) { return malloc(1); }
        """;
    assertThat(references(project)).isEqualTo("traced.c:2 malloc -> debug.h:1\n");
  }
}
