package repomap.render;

import java.util.List;

/**
 * One file's part of the map, before the choice of detail and aliases.
 *
 * @param referrers how many other files refer to it
 * @param testSummary what follows {@code # } for a test file, which has no rows, or for inline
 *     tests; else empty
 */
public record Block(
    String path,
    int referrers,
    List<String> packages,
    List<String> importedFiles,
    String testSummary,
    List<Row> rows) {}
