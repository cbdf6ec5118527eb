/* The memory of one parse. tree-sitter makes and frees millions of small blocks; here each costs a
 * few instructions, and the finished tree is dropped whole instead of node by node. */
#include <pthread.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum {
  CHUNK_BYTES = 256 << 10,
  MAX_SPARE_CHUNKS = 64,
  /* Sizes up to SMALL_CLASSES * GRAIN are rounded to the grain; larger blocks come from malloc. */
  GRAIN = 16,
  SMALL_CLASSES = 64
};

/* A chunk of small blocks, or one large block. */
typedef struct Chunk {
  struct Chunk *next, *previous;
} Chunk;

typedef struct {
  Chunk *chunks;
  Chunk large; /* The head of a ring. */
  char *next, *end;
  void *freed[SMALL_CLASSES + 1];
  jmp_buf out_of_memory;
} Arena;

static __thread Arena *arena;

static pthread_mutex_t spare_lock = PTHREAD_MUTEX_INITIALIZER;
static Chunk *spare_chunks;
static int spare_count;

static void *or_give_up(void *memory) {
  if (!memory) longjmp(arena->out_of_memory, 1);
  return memory;
}

static void add_chunk(Arena *self) {
  pthread_mutex_lock(&spare_lock);
  Chunk *chunk = spare_chunks;
  if (chunk) spare_chunks = chunk->next, spare_count--;
  pthread_mutex_unlock(&spare_lock);
  if (!chunk) chunk = or_give_up(malloc(CHUNK_BYTES));
  chunk->next = self->chunks;
  self->chunks = chunk;
  self->next = (char *)(chunk + 1);
  self->end = (char *)chunk + CHUNK_BYTES;
}

/* The word before each block holds its size, that word included, in grains. */
static void *arena_malloc(size_t bytes) {
  Arena *self = arena;
  size_t grains = (bytes + sizeof(size_t) + GRAIN - 1) / GRAIN;
  size_t *header;
  if (grains > SMALL_CLASSES) {
    Chunk *chunk = or_give_up(malloc(sizeof(Chunk) + grains * GRAIN));
    *chunk = (Chunk){self->large.next, &self->large};
    chunk->next->previous = self->large.next = chunk;
    header = (size_t *)(chunk + 1);
  } else if (self->freed[grains]) {
    void **block = self->freed[grains];
    self->freed[grains] = *block;
    return block;
  } else {
    if ((size_t)(self->end - self->next) < grains * GRAIN) add_chunk(self);
    header = (size_t *)self->next;
    self->next += grains * GRAIN;
  }
  *header = grains;
  return header + 1;
}

static void arena_free(void *block) {
  if (!block) return;
  size_t *header = (size_t *)block - 1;
  if (*header > SMALL_CLASSES) {
    Chunk *chunk = (Chunk *)header - 1;
    chunk->previous->next = chunk->next;
    chunk->next->previous = chunk->previous;
    free(chunk);
  } else {
    *(void **)block = arena->freed[*header];
    arena->freed[*header] = block;
  }
}

static void *arena_calloc(size_t count, size_t size) {
  return memset(arena_malloc(count * size), 0, count * size);
}

static void *arena_realloc(void *block, size_t bytes) {
  if (!block) return arena_malloc(bytes);
  size_t room = ((size_t *)block)[-1] * GRAIN - sizeof(size_t);
  if (bytes <= room) return block;
  void *larger = memcpy(arena_malloc(bytes), block, room);
  arena_free(block);
  return larger;
}

/* Makes this the calling thread's arena. The caller sets out_of_memory. */
static void arena_open(Arena *self) {
  memset(self, 0, sizeof *self);
  self->large.next = self->large.previous = &self->large;
  arena = self;
}

static void arena_close(void) {
  while (arena->large.next != &arena->large) arena_free((size_t *)(arena->large.next + 1) + 1);
  pthread_mutex_lock(&spare_lock);
  for (Chunk *chunk = arena->chunks, *next; chunk; chunk = next) {
    next = chunk->next;
    if (spare_count == MAX_SPARE_CHUNKS) {
      free(chunk);
    } else {
      chunk->next = spare_chunks;
      spare_chunks = chunk, spare_count++;
    }
  }
  pthread_mutex_unlock(&spare_lock);
  arena = NULL;
}
