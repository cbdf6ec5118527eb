package repomap.tiers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import repomap.render.Block;

/** The chance that a block is part of the next change: first from history, then from each run. */
final class Heat {
  /** How much the latest change counts against all before it. */
  private static final double LEARNING = 0.005;

  /** For a file of which history says nothing. */
  private static final double UNKNOWN = 0.0005;

  /** How often an edit changes the blocks that name the file as a user, with and without lines. */
  private static final double LINE_RIPPLE = 0.5;

  private static final double PATH_RIPPLE = 0.05;

  /** A commit to more files than this is a sweep, which says little of any one of them. */
  private static final double USUAL_FILES = 20;

  private Heat() {}

  static float after(float heat, boolean changed) {
    return (float) (heat * (1 - LEARNING) + (changed ? LEARNING : 0));
  }

  static Map<String, Float> estimate(Subject subject) {
    Map<String, Double> edits = new HashMap<>();
    double weight = LEARNING;
    for (List<String> commit : GitHistory.recentChanges(subject.index().root())) {
      double share = weight * Math.min(1, USUAL_FILES / commit.size());
      commit.forEach(path -> edits.merge(path, share, Double::sum));
      weight *= 1 - LEARNING;
    }
    double ripple = subject.detail().isFull() ? LINE_RIPPLE : PATH_RIPPLE;
    Map<String, Float> heats = new HashMap<>();
    for (Block block : subject.blocks()) {
      Set<String> users = new TreeSet<>();
      block.rows().forEach(row -> row.sites().forEach(site -> users.add(site.path())));
      double heat = edits.getOrDefault(block.path(), 0.0) + UNKNOWN;
      for (String user : users) {
        heat += ripple * (edits.getOrDefault(user, 0.0) + UNKNOWN);
      }
      heats.put(block.path(), (float) heat);
    }
    return heats;
  }
}
