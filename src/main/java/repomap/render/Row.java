package repomap.render;

import java.util.List;
import repomap.graph.Site;

/**
 * One line of a block: a symbol, or several that would read the same.
 *
 * @param depth how many rows it is nested in
 * @param text the name with its parameters, return type or bases
 * @param symbol the index of its first symbol in the file's facts
 * @param lines none for a field
 * @param calls the first few of {@code callCount} callees
 * @param sites the first few of {@code siteCount} referring files
 */
public record Row(
    int depth,
    String prefix,
    String text,
    int symbol,
    List<Integer> lines,
    List<String> calls,
    int callCount,
    List<Site> sites,
    int siteCount) {}
