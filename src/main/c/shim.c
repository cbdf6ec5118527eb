/* The native half of repomap.syntax.ShimBackend: parses a file and hands back the whole tree as
 * one int[], because a JNI call for each node costs several times the parse itself. */
#include <dlfcn.h>
#include <jni.h>
#include <stdlib.h>
#include <time.h>
#include <tree_sitter/api.h>

/* One node's columns; repomap.syntax.Tree reads the same layout. */
enum { KIND_AND_FIELD, START, END, AFTER, PARENT, COLUMNS };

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

static void flatten(TSNode root, jint *nodes) {
  TSTreeCursor cursor = ts_tree_cursor_new(root);
  jint count = 0;
  jint parent = -1;
  for (;;) {
    TSNode node = ts_tree_cursor_current_node(&cursor);
    jint current = count++;
    jint *row = nodes + (size_t)current * COLUMNS;
    row[KIND_AND_FIELD] = ts_node_symbol(node) | ts_tree_cursor_current_field_id(&cursor) << 16;
    row[START] = (jint)ts_node_start_byte(node);
    row[END] = (jint)ts_node_end_byte(node);
    row[PARENT] = parent;
    if (ts_tree_cursor_goto_first_child(&cursor)) {
      parent = current;
      continue;
    }
    row[AFTER] = count;
    while (!ts_tree_cursor_goto_next_sibling(&cursor)) {
      if (!ts_tree_cursor_goto_parent(&cursor)) {
        ts_tree_cursor_delete(&cursor);
        return;
      }
      nodes[(size_t)parent * COLUMNS + AFTER] = count;
      parent = nodes[(size_t)parent * COLUMNS + PARENT];
    }
  }
}

static jintArray to_array(JNIEnv *env, const TSTree *tree) {
  TSNode root = ts_tree_root_node(tree);
  size_t length = (size_t)ts_node_descendant_count(root) * COLUMNS;
  jint *nodes = length <= INT32_MAX ? malloc(length * sizeof(jint)) : NULL;
  if (!nodes) {
    (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/OutOfMemoryError"), "syntax tree");
    return NULL;
  }
  flatten(root, nodes);
  jintArray array = (*env)->NewIntArray(env, (jsize)length);
  if (array) (*env)->SetIntArrayRegion(env, array, 0, (jsize)length, nodes);
  free(nodes);
  return array;
}

JNIEXPORT jintArray JNICALL Java_repomap_syntax_ShimBackend_parse(
    JNIEnv *env, jclass type, jlong language, jbyteArray source, jlong millis) {
  (void)type;
  jbyte *bytes = (*env)->GetByteArrayElements(env, source, NULL);
  if (!bytes) return NULL;
  Text text = {(const char *)bytes, (uint32_t)(*env)->GetArrayLength(env, source)};
  Clock clock = {now_millis() + millis, 0};
  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, (const TSLanguage *)(intptr_t)language);
  TSTree *tree = ts_parser_parse_with_options(
      parser, NULL, (TSInput){&text, read_text, TSInputEncodingUTF8, NULL},
      (TSParseOptions){&clock, out_of_time});
  (*env)->ReleaseByteArrayElements(env, source, bytes, JNI_ABORT);
  jintArray array = tree ? to_array(env, tree) : NULL;
  ts_tree_delete(tree);
  ts_parser_delete(parser);
  return array;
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
  return language ? (jlong)(intptr_t)language() : 0;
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
