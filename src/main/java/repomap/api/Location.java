package repomap.api;

/** Where a name starts. Lines and columns count from 1, columns in characters. */
public record Location(String path, int line, int column) {}
