// Asks a watcher for a command's answer without starting Java, which takes far longer than the
// watcher does. It is repomap.watch.Client once more, and optional: where no watcher answers, it
// becomes the Java command that it was given. The watcher decides which commands it takes.
//
// usage: client JAR COUNT JAVA [JAVA_ARGUMENT...], the last COUNT of which are repomap's own
#include <errno.h>
#include <limits.h>
#include <pwd.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

// As in repomap.watch.Frame and repomap.watch.Client.
enum kind { REQUEST, DECLINED, ALIVE, OUT, ERR, INPUT, EXIT };
enum { HEADER = 5, MAX_BYTES = 64 << 20, HELD_BYTES = 32 << 20, SILENCE = 2, PATIENCE = 600 };

struct buffer {
  char *bytes;
  size_t length, capacity;
};

static struct buffer request, input, held, tried;
static char places[2][PATH_MAX];
static bool has_input, printed, silent;

static void fail(const char *what, const char *cause) {
  fprintf(stderr, "repomap: %s: %s\n", what, cause);
  exit(2);
}

static char *extend(struct buffer *buffer, size_t count) {
  if (buffer->length + count >= buffer->capacity) {
    buffer->capacity = 2 * (buffer->length + count) + 1;
    if (!(buffer->bytes = realloc(buffer->bytes, buffer->capacity))) fail("client", "out of memory");
  }
  buffer->length += count;
  return buffer->bytes + buffer->length - count;
}

static void add_field(struct buffer *buffer, const char *text) {
  memcpy(extend(buffer, strlen(text) + 1), text, strlen(text) + 1);
}

// Reads or writes exactly count bytes.
static bool transfer(int file, char *bytes, size_t count, bool writing) {
  while (count > 0) {
    errno = 0;
    ssize_t done = writing ? write(file, bytes, count) : read(file, bytes, count);
    if (done <= 0 && errno != EINTR) return false;
    bytes += done > 0 ? done : 0;
    count -= done > 0 ? (size_t)done : 0;
  }
  return true;
}

static size_t frame_length(const char *header) {
  const unsigned char *bytes = (const unsigned char *)header;
  return (size_t)bytes[1] << 24 | bytes[2] << 16 | bytes[3] << 8 | bytes[4];
}

static bool send_frame(int socket, enum kind kind, const struct buffer *content) {
  size_t length = content->length;
  char header[HEADER] = {kind, length >> 24, length >> 16, length >> 8, length};
  return transfer(socket, header, HEADER, true) && transfer(socket, content->bytes, length, true);
}

// What is read goes to a nameless file too, which then stands in for standard input.
static bool read_input(void) {
  FILE *copy = has_input ? NULL : tmpfile();
  if (!copy) return has_input;
  for (ssize_t count = 1; count != 0;) {
    char chunk[1 << 16];
    count = read(STDIN_FILENO, chunk, sizeof chunk);
    if (count < 0 && errno == EINTR) continue;
    if (count < 0 || !transfer(fileno(copy), chunk, count, true)) fail("-", strerror(errno));
    if (input.length <= MAX_BYTES) memcpy(extend(&input, count), chunk, count);
  }
  dup2(fileno(copy), STDIN_FILENO);
  fclose(copy);
  lseek(STDIN_FILENO, 0, SEEK_SET);
  return has_input = true;
}

static void print_held(void) {
  printed = true;
  for (char *frame = held.bytes; frame < held.bytes + held.length;) {
    size_t length = frame_length(frame);
    int file = *frame == OUT ? STDOUT_FILENO : STDERR_FILENO;
    if (!transfer(file, frame + HEADER, length, true) && file == STDOUT_FILENO) {
      if (errno == EPIPE) exit(0);
      fail("cannot write the output", strerror(errno));
    }
    frame += HEADER + length;
  }
  held.length = 0;
}

// Ends the process if the answer comes whole.
static void receive(int socket) {
  for (time_t started = time(NULL); printed || time(NULL) - started < PATIENCE;) {
    char header[HEADER];
    if (!transfer(socket, header, HEADER, false)) return;
    size_t length = frame_length(header);
    if (header[0] == OUT || header[0] == ERR) {
      memcpy(extend(&held, HEADER), header, HEADER);
      if (length > MAX_BYTES || !transfer(socket, extend(&held, length), length, false)) return;
      if (printed || held.length > HELD_BYTES) print_held();
    } else if (header[0] == EXIT) {
      char code;
      if (!transfer(socket, &code, 1, false)) return;
      print_held();
      exit(code);
    } else if (header[0] != ALIVE) {
      if (header[0] != INPUT || !read_input() || !send_frame(socket, INPUT, &input)) return;
    }
  }
  errno = EAGAIN;
}

static void ask(const struct sockaddr_un *address) {
  for (size_t at = 0; at < tried.length; at += strlen(tried.bytes + at) + 1) {
    if (strcmp(tried.bytes + at, address->sun_path) == 0) return;
  }
  add_field(&tried, address->sun_path);
  int channel = socket(AF_UNIX, SOCK_STREAM, 0);
  struct timeval limit = {.tv_sec = SILENCE};
  setsockopt(channel, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof limit);
  setsockopt(channel, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit);
  held.length = 0;
  // With a standard stream closed, the socket would take its place.
  if (channel > STDERR_FILENO &&
      connect(channel, (const struct sockaddr *)address, sizeof *address) == 0 &&
      send_frame(channel, REQUEST, &request)) {
    receive(channel);
  }
  silent |= errno == EAGAIN;
  if (printed) fail("the watcher ended in the middle of its answer", "run the command again");
  close(channel);
}

// The root is this folder or one above it. The addresses are those of repomap.watch.Address.
static void ask_from(const char *folder) {
  char root[PATH_MAX];
  for (bool more = realpath(folder, root); more;) {
    uint64_t hash = 0xcbf29ce484222325;
    for (char *c = root; *c; c++) hash = (hash ^ (unsigned char)*c) * 0x100000001b3;
    for (int i = 0; i < 2; i++) {
      struct sockaddr_un address = {.sun_family = AF_UNIX};
      int length = snprintf(address.sun_path, sizeof address.sun_path, "%s/%llx/socket", places[i],
                            (unsigned long long)hash);
      if (*places[i] && length < (int)sizeof address.sun_path && !access(address.sun_path, F_OK)) {
        ask(&address);
      }
    }
    char *slash = strrchr(root, '/');
    more = root[1] != '\0';
    slash[slash == root] = '\0';
  }
}

// Keeps those of the watchers' folders that exist and are this user's alone.
static bool find_places(void) {
  const struct passwd *user = getpwuid(getuid());
  const char *home = getenv("HOME");
  snprintf(places[0], PATH_MAX, "/tmp/repomap-%s", user ? user->pw_name : "?");
  if (home && *home == '/') snprintf(places[1], PATH_MAX, "%s/.cache/repomap/watch", home);
  for (int i = 0; i < 2; i++) {
    struct stat status;
    if (lstat(places[i], &status) != 0 || !S_ISDIR(status.st_mode) ||
        (status.st_mode & 0777) != 0700 || status.st_uid != geteuid()) {
      *places[i] = '\0';
    }
  }
  return *places[0] || *places[1];
}

static void ask_all(const char *jar, const char *count, char **arguments) {
  char here[PATH_MAX];
  const char *refusal = getenv("REPOMAP_NO_WATCHER");
  if ((refusal && *refusal) || !find_places() || !getcwd(here, sizeof here)) return;
  // The fields of repomap.watch.Request.
  add_field(&request, jar);
  add_field(&request, here);
  add_field(&request, count);
  for (char **argument = arguments; *argument; argument++) add_field(&request, *argument);
  for (char **variable = environ; *variable; variable++) add_field(&request, *variable);

  void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
  for (char **argument = arguments; *argument; argument++) {
    ask_from(strncmp(*argument, "--root=", 7) == 0 ? *argument + 7 : *argument);
  }
  ask_from(here);
  signal(SIGPIPE, on_closed_pipe);
  if (silent) fputs("repomap: the watcher does not answer; going on without it\n", stderr);
  if (tried.length > 0) setenv("REPOMAP_NO_WATCHER", "1", 1);
}

int main(int argc, char **argv) {
  int count = argc < 4 ? -1 : atoi(argv[2]);
  if (count < 0 || count > argc - 4) fail("usage", "client JAR COUNT JAVA [JAVA_ARGUMENT...]");
  ask_all(argv[1], argv[2], argv + argc - count);
  execv(argv[3], argv + 3);
  fail(argv[3], strerror(errno));
}
