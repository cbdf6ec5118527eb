package repomap.prompt;

import java.util.List;

/**
 * One part of a map.
 *
 * @param files those of which it has a block or a removal, in order
 * @param cached whether it and all before it are as the last request for such chunks gave them
 */
public record Chunk(String content, List<String> files, int tokens, boolean cached) {}
