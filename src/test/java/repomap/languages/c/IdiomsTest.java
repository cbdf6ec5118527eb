package repomap.languages.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

/** References through idioms that a project which has them uses throughout. */
class IdiomsTest {
  @TempDir Path folder;

  private String references(String project) {
    return new Sandbox(folder).project(project).references();
  }

  @Test
  void aBodyAfterAMacroSeesTheParametersThatTheMacroDeclares() {
    String project =
        """
        === vm.h ===
        typedef struct { int top; } Vm;
        #define COMMAND(name) static int do_##name(Vm *vm, int count)
        extern int count;
        === use.c ===
        #include "vm.h"
        COMMAND(pop) {
          return vm->top - count;
        }
        """;
    assertThat(references(project))
        .contains("use.c:3 top -> vm.h:1")
        .doesNotContain("use.c:3 count");
  }

  @Test
  void aMacroEndsAtItsUndef() {
    String project =
        """
        === types.h ===
        typedef unsigned u32;
        === registers.h ===
        #define u32 unsigned int
        struct registers { u32 id; };
        #undef u32
        #define KEPT 1
        #ifdef LIB_SMALL
        #undef KEPT
        #endif
        #define ITEM(name) name,
        #include "items.h"
        #undef ITEM
        === items.h ===
        ITEM(first)
        === use.c ===
        #include "types.h"
        #include "registers.h"
        u32 count = KEPT;
        """;
    assertThat(references(project))
        .contains(
            "registers.h:2 u32 -> registers.h:1",
            "items.h:1 ITEM -> registers.h:8",
            "use.c:3 u32 -> types.h:1",
            "use.c:3 KEPT -> registers.h:4");
  }

  @Test
  void theMacroAroundOldParametersMayHaveAnyShortName() {
    String header =
        "LIB_EXTERN\nint set P_((int *to, unsigned int what));\nextern int get _((void));\n";
    assertThat(new Sandbox(folder).write("a.h", header).output())
        .endsWith("f set(to,what)->int:2\nf get()->int:3\n");
  }

  @Test
  void aMacroMayMakeALabel() {
    String project =
        """
        === use.c ===
        int push(int value);
        void run(void) {
          DISPATCH {
            CASE(ADD):
              push(1);
            CASE(SUB):
            CASE(NEG):
              push(2);
          }
        }
        """;
    assertThat(references(project)).contains("use.c:5 push -> use.c:1", "use.c:8 push -> use.c:1");
  }

  @Test
  void aListOfFieldsMayConsistOfOtherLists() {
    String project =
        """
        === fields.h ===
        struct peer { int port; };
        #define OWN_FIELDS int id;
        #define PEER_FIELDS struct peer peer;
        #define ALL_FIELDS \\
          OWN_FIELDS \\
          PEER_FIELDS
        === use.c ===
        #include "fields.h"
        struct stream { ALL_FIELDS };
        int f(struct stream *s) { return s->peer.port; }
        """;
    assertThat(references(project)).contains("use.c:3 port -> fields.h:1");
  }

  @Test
  void aTagMayBeAMacroAndATypeMayShareAMacrosName() {
    String project =
        """
        === names.hpp ===
        #define lib_address addrinfo
        class Lock {};
        #define Lock(mutex) static_assert(false)
        === use.cpp ===
        #include "names.hpp"
        struct lib_address *first;
        Lock *held;
        """;
    assertThat(references(project))
        .contains("use.cpp:2 lib_address -> names.hpp:1", "use.cpp:3 Lock -> names.hpp:2");
  }

  @Test
  void anOutOfLineConstructorNamesItsBaseAndClassesOfItsNamespace() {
    String project =
        """
        === thread.hpp ===
        namespace lib { class thread_t {}; }
        === thread.cpp ===
        #include "thread.hpp"
        === socket.hpp ===
        namespace lib {
        class thread_t;
        class base_t {};
        class options {};
        class socket_t : base_t {
          socket_t(thread_t *thread);
          int options;
        };
        }
        === socket.cpp ===
        #include "socket.hpp"
        lib::socket_t::socket_t(thread_t *thread)
            : base_t(), options(0) {}
        """;
    assertThat(references(project))
        .contains(
            "socket.cpp:2 thread_t -> thread.hpp:1",
            "socket.cpp:3 base_t -> socket.hpp:3",
            "socket.cpp:3 options -> socket.hpp:7")
        .doesNotContain("options -> socket.hpp:4");
  }
}
