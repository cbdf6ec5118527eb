package repomap.resolve;

import java.util.List;
import repomap.model.IntSet;
import repomap.model.Link;
import repomap.model.Outgoing;

/** What the uses and imports of one file came to. */
public record Resolution(Outgoing outgoing, List<Link> links, IntSet asked) {}
