package repomap.graph;

import repomap.model.Link;

/**
 * A name in a file that means a symbol.
 *
 * @param link its place, role and enclosing symbol in {@code file}
 */
public record Reference(int file, Link link, SymbolRef target) {}
