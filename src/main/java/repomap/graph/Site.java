package repomap.graph;

/** The first use of a symbol in one other file. */
public record Site(String path, int line) {}
