package repomap.budget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.graph.Codebase;
import repomap.model.RepoPaths;

/**
 * A folder of the files that a budget may show, with how many it holds and how much they matter.
 */
final class Folder {
  final String path;
  final @Nullable Folder parent;
  final List<Folder> folders = new ArrayList<>();

  /** Those directly in it, best first. */
  final List<Integer> files = new ArrayList<>();

  /** Over all files under it. */
  int count;

  /** Their count and their weight, with each file taken at its {@link Weights#presence}. */
  double size;

  double weight;

  private Folder(String path, @Nullable Folder parent) {
    this.path = path;
    this.parent = parent;
  }

  /** Every folder, by its path; the root's is empty. */
  static Map<String, Folder> all(Codebase code, Weights weights) {
    Map<String, Folder> all = new HashMap<>(Map.of("", new Folder("", null)));
    for (int file : weights.files) {
      Folder folder = find(RepoPaths.parent(code.path(file)), all);
      folder.files.add(file);
      for (Folder above = folder; above != null; above = above.parent) {
        above.count++;
        above.size += weights.presence(file);
        above.weight += weights.presence(file) * weights.of(file);
      }
    }
    return all;
  }

  private static Folder find(String path, Map<String, Folder> all) {
    Folder folder = all.get(path);
    if (folder == null) {
      Folder parent = find(RepoPaths.parent(path), all);
      folder = new Folder(path, parent);
      parent.folders.add(folder);
      all.put(path, folder);
    }
    return folder;
  }

  /** The first folder from here down that holds more than one other folder. */
  Folder firstFork() {
    Folder folder = this;
    while (folder.files.isEmpty() && folder.folders.size() == 1) {
      folder = folder.folders.get(0);
    }
    return folder;
  }
}
