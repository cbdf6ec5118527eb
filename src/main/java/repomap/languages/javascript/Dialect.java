package repomap.languages.javascript;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import repomap.syntax.Grammar;
import repomap.syntax.Query;

/** A grammar with its query. Neither loads before a file needs it. */
enum Dialect {
  JAVASCRIPT("javascript", "javascript"),
  TYPESCRIPT("typescript", "typescript"),
  TSX("tsx", "typescript");

  private final String grammarName;
  private final String language;

  private static final Map<Dialect, Grammar> GRAMMARS = new ConcurrentHashMap<>();
  private static final Map<String, Query> QUERIES = new ConcurrentHashMap<>();

  Dialect(String grammarName, String language) {
    this.grammarName = grammarName;
    this.language = language;
  }

  static Dialect of(String extension) {
    return switch (extension) {
      case "ts", "mts", "cts" -> TYPESCRIPT;
      case "tsx" -> TSX;
      default -> JAVASCRIPT;
    };
  }

  /** The language as users call it, which also names its query. */
  String language() {
    return language;
  }

  Grammar grammar() {
    return GRAMMARS.computeIfAbsent(this, dialect -> new Grammar(dialect.grammarName));
  }

  /** TypeScript's file holds only what it adds to JavaScript's. */
  Query query() {
    return QUERIES.computeIfAbsent(
        language,
        name -> this == JAVASCRIPT ? Query.load(name) : Query.load(JAVASCRIPT.language, name));
  }
}
