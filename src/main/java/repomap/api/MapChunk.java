package repomap.api;

import java.util.List;

/**
 * One cache tier of a map.
 *
 * @param files those of which it has a block or a removal
 * @param cached whether it and all before it are as the last request for such chunks gave them
 */
public record MapChunk(String content, List<String> files, int tokens, boolean cached) {}
