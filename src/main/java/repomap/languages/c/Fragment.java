package repomap.languages.c;

/**
 * Tokens that the parser does not see, but whose names are still uses.
 *
 * @param runs whether what looks like a call in it is one, as against an annotation
 */
record Fragment(Tokens tokens, int from, int to, boolean runs) {
  int start() {
    return tokens.start(from);
  }
}
