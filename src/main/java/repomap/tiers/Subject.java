package repomap.tiers;

import java.util.List;
import java.util.function.Supplier;
import repomap.index.Index;
import repomap.render.Block;
import repomap.render.Detail;
import repomap.render.Head;

/**
 * What is to be placed.
 *
 * @param blocks in path order: all of the index, or what a budget keeps
 * @param head gives the best head for them, when a new one can be afforded
 */
public record Subject(Index index, List<Block> blocks, Detail detail, Supplier<Head> head) {}
