package repomap.graph;

import java.util.Arrays;

/**
 * Which file refers to which, in both directions. Neighbours come in id order; never change them.
 */
public final class FileGraph {
  private final int[][] dependencies;
  private final int[][] dependents;

  public FileGraph(Codebase code) {
    int size = code.size();
    dependencies = new int[size][];
    dependents = new int[size][];
    int[] counts = new int[size];
    for (int file = 0; file < size; file++) {
      dependencies[file] = code.referred(file);
      for (int target : dependencies[file]) {
        counts[target]++;
      }
    }
    for (int file = 0; file < size; file++) {
      dependents[file] = new int[counts[file]];
    }
    for (int file = size - 1; file >= 0; file--) {
      for (int target : dependencies[file]) {
        dependents[target][--counts[target]] = file;
      }
    }
  }

  public int size() {
    return dependencies.length;
  }

  /** The other files that this one imports or whose symbols it names. */
  public int[] dependencies(int file) {
    return dependencies[file];
  }

  /** The other files that refer to this one. */
  public int[] dependents(int file) {
    return dependents[file];
  }

  public boolean refers(int from, int to) {
    return Arrays.binarySearch(dependencies[from], to) >= 0;
  }
}
