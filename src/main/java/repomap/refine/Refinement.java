package repomap.refine;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import repomap.model.FileFacts;
import repomap.resolve.Project;
import repomap.resolve.Refiner;
import repomap.resolve.Resolution;

/** What all the units together say of each file, in one state of the project. */
final class Refinement implements Refiner {

  private final VerdictStore store;
  private final Map<String, SortedSet<Long>> hashes = new HashMap<>();

  Refinement(Ledger ledger, VerdictStore store) {

    this.store = store;
    for (CompiledUnit unit : ledger.units()) {
      unit.verdicts()
          .forEach(
              (path, hash) -> hashes.computeIfAbsent(path, unused -> new TreeSet<>()).add(hash));
    }
  }

  @Override
  public long version(String path) {
    long version = 0;
    for (long hash : hashes.getOrDefault(path, Collections.emptySortedSet())) {
      version = version * 0x9e3779b97f4a7c15L + hash;
    }
    return version;
  }

  @Override
  public FileFacts refine(String path, FileFacts facts) {
    return applies(path, facts) ? SymbolPatch.apply(facts, verdicts(path)) : facts;
  }

  @Override
  public Resolution refine(Project project, int id, Resolution resolution) {
    String path = project.path(id);
    return applies(path, project.unit(id).facts())
        ? LinkPatch.apply(project, id, resolution, verdicts(path))
        : resolution;
  }

  /** A unit may include a file that is mapped as another language. */
  private boolean applies(String path, FileFacts facts) {
    return hashes.containsKey(path)
        && (facts.dialect().equals("c") || facts.dialect().equals("cpp"));
  }

  private Verdicts verdicts(String path) {
    Verdicts all = Verdicts.empty();
    Objects.requireNonNull(hashes.get(path))
        .forEach(hash -> VerdictsCodec.decode(store.read(hash), all));
    return all;
  }
}
