/* The native half of repomap.syntax.ShimBackend: parses a file and hands back the whole tree as
 * one int[], because a JNI call for each node costs several times the parse itself. */
#include "arena.h"

/* The runtime is compiled into this unit, with its allocator bound to the arena. */
#define ts_malloc arena_malloc
#define ts_calloc arena_calloc
#define ts_realloc arena_realloc
#define ts_free arena_free
#include <lib.c>

#include <dlfcn.h>
#include <jni.h>
#include <stddef.h>
#include <time.h>

/* One node's columns; repomap.syntax.Tree reads the same layout. */
enum { KIND_AND_FIELD, START, END, AFTER, PARENT, COLUMNS };

enum { MAX_CELLS = 3 << 20 };

typedef struct {
  const char *bytes;
  uint32_t length;
} Text;

static const char *read_text(void *payload, uint32_t offset, TSPoint point, uint32_t *count) {
  const Text *text = payload;
  (void)point;
  *count = offset < text->length ? text->length - offset : 0;
  return text->bytes + (offset < text->length ? offset : text->length);
}

/* The thread's own processor time, so that a busy machine does not change the map. */
static int64_t now_millis(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

typedef struct {
  int64_t deadline;
  unsigned calls;
} Clock;

static bool out_of_time(TSParseState *state) {
  Clock *clock = state->payload;
  return ++clock->calls % 16 == 0 && now_millis() > clock->deadline;
}

/* The lexer's step from one ASCII character to the next on a line, without what other steps need. */
static void advance(TSLexer *data, bool skip) {
  Lexer *lexer = (Lexer *)data;
  uint32_t next = lexer->current_position.bytes + 1 - lexer->chunk_start;
  if (lexer->lookahead_size != 1 || data->lookahead == '\n' || !lexer->chunk || next == 0 ||
      next >= lexer->chunk_size || lexer->chunk[next] & 0x80) {
    ts_lexer__advance(data, skip);
    return;
  }
  ts_lexer__increment_column_data(lexer);
  lexer->current_position.extent.column++;
  lexer->current_position.bytes++;
  if (skip) lexer->token_start_position = lexer->current_position;
  data->lookahead = lexer->chunk[next];
}

/* A subtree whose children are being written. Hidden ones get no row of their own. */
typedef struct {
  Subtree tree;
  uint32_t child, structural_child, offset;
  jint row, visible_row;
  /* What a child without a field of its own inherits through hidden subtrees. */
  TSFieldId field;
} Level;

static TSFieldId field_of(const TSLanguage *language, const Level *level) {
  const TSFieldMapEntry *entry, *end;
  ts_language_field_map(language, level->tree.ptr->production_id, &entry, &end);
  for (; entry < end; entry++) {
    if (!entry->inherited && entry->child_index == level->structural_child) return entry->field_id;
  }
  return level->field;
}

static void write_row(jint *row, jint kind_and_field, uint32_t start, Subtree tree, jint parent) {
  row[KIND_AND_FIELD] = kind_and_field;
  row[START] = (jint)start;
  row[END] = (jint)(start + ts_subtree_size(tree).bytes);
  row[PARENT] = parent;
}

/* Writes the rows that a tree cursor would visit, without its bookkeeping. */
static void flatten(const TSTree *tree, jint *nodes) {
  const TSLanguage *language = tree->language;
  write_row(nodes, ts_language_public_symbol(language, ts_subtree_symbol(tree->root)),
            ts_subtree_padding(tree->root).bytes, tree->root, -1);
  jint count = 1;
  Array(Level) levels = array_new();
  array_push(&levels, ((Level){.tree = tree->root}));
  while (levels.size > 0) {
    Level *level = array_back(&levels);
    if (level->child == ts_subtree_child_count(level->tree)) {
      if (level->row >= 0) nodes[(size_t)level->row * COLUMNS + AFTER] = count;
      levels.size--;
      continue;
    }
    Subtree child = ts_subtree_children(level->tree)[level->child++];
    Level inner = {child, 0, 0, level->offset, -1, level->visible_row, 0};
    level->offset += ts_subtree_total_bytes(child);
    TSSymbol alias = 0;
    if (!ts_subtree_extra(child)) {
      inner.field = field_of(language, level);
      alias =
          ts_language_alias_at(language, level->tree.ptr->production_id, level->structural_child++);
    }
    if (alias || ts_subtree_visible(child)) {
      TSSymbol kind = ts_language_public_symbol(language, alias ? alias : ts_subtree_symbol(child));
      write_row(nodes + (size_t)count * COLUMNS, kind | inner.field << 16,
                inner.offset + ts_subtree_padding(child).bytes, child, level->visible_row);
      inner.row = inner.visible_row = count++;
      inner.field = 0;
    }
    array_push(&levels, inner);
  }
}

static jintArray out_of_memory(JNIEnv *env) {
  (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/OutOfMemoryError"), "syntax tree");
  return NULL;
}

/* The tree is never deleted: it goes with the arena. The parser is, for its scanner's sake. */
static jintArray parse(JNIEnv *env, const TSLanguage *language, Text text, int64_t millis) {
  if (setjmp(arena->out_of_memory)) return out_of_memory(env);
  Clock clock = {now_millis() + millis, 0};
  TSParser *parser = ts_parser_new();
  parser->lexer.data.advance = advance;
  ts_parser_set_language(parser, language);
  TSTree *tree = ts_parser_parse_with_options(
      parser, NULL, (TSInput){&text, read_text, TSInputEncodingUTF8, NULL},
      (TSParseOptions){&clock, out_of_time});
  ts_parser_delete(parser);
  if (!tree) return NULL;
  size_t length = (size_t)ts_node_descendant_count(ts_tree_root_node(tree)) * COLUMNS;
  if (length > INT32_MAX) return out_of_memory(env);
  jint *nodes = arena_malloc(length * sizeof(jint));
  flatten(tree, nodes);
  jintArray array = (*env)->NewIntArray(env, (jsize)length);
  if (array) (*env)->SetIntArrayRegion(env, array, 0, (jsize)length, nodes);
  return array;
}

JNIEXPORT jintArray JNICALL Java_repomap_syntax_ShimBackend_parse(
    JNIEnv *env, jclass type, jlong language, jbyteArray source, jlong millis) {
  (void)type;
  jbyte *bytes = (*env)->GetByteArrayElements(env, source, NULL);
  if (!bytes) return NULL;
  Text text = {(const char *)bytes, (uint32_t)(*env)->GetArrayLength(env, source)};
  Arena memory;
  arena_open(&memory);
  jintArray array = parse(env, (const TSLanguage *)(intptr_t)language, text, millis);
  arena_close();
  (*env)->ReleaseByteArrayElements(env, source, bytes, JNI_ABORT);
  return array;
}

/* Most states' rows are stored as lists, which every step of the parser would search. This gives
 * the same language with each row spelled out, unless that is too large to stay in the cache. */
static const TSLanguage *with_dense_table(const TSLanguage *language) {
  size_t width = language->symbol_count, cells = width * language->state_count;
  size_t kept = language->abi_version < 15 ? offsetof(TSLanguage, name) : sizeof(TSLanguage);
  TSLanguage *dense = cells <= MAX_CELLS ? calloc(1, sizeof *dense + cells * 2) : NULL;
  if (!dense) return language;
  uint16_t *table = (uint16_t *)(dense + 1);
  memcpy(table, language->parse_table, width * language->large_state_count * 2);
  for (size_t state = language->large_state_count; state < language->state_count; state++) {
    const uint16_t *list = language->small_parse_table +
                           language->small_parse_table_map[state - language->large_state_count];
    for (unsigned groups = *list++; groups > 0; groups--) {
      uint16_t value = *list++;
      for (unsigned count = *list++; count > 0; count--) table[state * width + *list++] = value;
    }
  }
  memcpy(dense, language, kept);
  dense->parse_table = table;
  dense->large_state_count = dense->state_count;
  return dense;
}

/* Returns 0 when the library or its entry point cannot be loaded. */
JNIEXPORT jlong JNICALL Java_repomap_syntax_ShimBackend_open(
    JNIEnv *env, jclass type, jstring library, jstring entry) {
  (void)type;
  const char *path = (*env)->GetStringUTFChars(env, library, NULL);
  const char *name = (*env)->GetStringUTFChars(env, entry, NULL);
  void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  const TSLanguage *(*language)(void) = handle ? dlsym(handle, name) : NULL;
  (*env)->ReleaseStringUTFChars(env, library, path);
  (*env)->ReleaseStringUTFChars(env, entry, name);
  return language ? (jlong)(intptr_t)with_dense_table(language()) : 0;
}

JNIEXPORT jint JNICALL Java_repomap_syntax_ShimBackend_kindCount(
    JNIEnv *env, jclass type, jlong language) {
  (void)env, (void)type;
  return (jint)ts_language_symbol_count((const TSLanguage *)(intptr_t)language);
}

JNIEXPORT jstring JNICALL Java_repomap_syntax_ShimBackend_kindName(
    JNIEnv *env, jclass type, jlong language, jint kind) {
  (void)type;
  return (*env)->NewStringUTF(
      env, ts_language_symbol_name((const TSLanguage *)(intptr_t)language, (TSSymbol)kind));
}

JNIEXPORT jboolean JNICALL Java_repomap_syntax_ShimBackend_isNamed(
    JNIEnv *env, jclass type, jlong language, jint kind) {
  (void)env, (void)type;
  return ts_language_symbol_type((const TSLanguage *)(intptr_t)language, (TSSymbol)kind) ==
         TSSymbolTypeRegular;
}

/* Returns null past the last field. */
JNIEXPORT jstring JNICALL Java_repomap_syntax_ShimBackend_fieldName(
    JNIEnv *env, jclass type, jlong language, jint field) {
  (void)type;
  const char *name =
      ts_language_field_name_for_id((const TSLanguage *)(intptr_t)language, (TSFieldId)field);
  return name ? (*env)->NewStringUTF(env, name) : NULL;
}
