package repomap.index;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.ImportTarget;
import repomap.resolve.Barrel;
import repomap.resolve.Project;
import repomap.resolve.Unit;
import repomap.store.Blob;
import repomap.store.FactsCodec;

/** One state of the index, as the resolver sees it. */
final class StoredProject implements Project {
  private final MappedFiles files;
  private final Units units;
  private final Repository repository;
  private final Map<String, Blob> storedPreludes;
  private final Map<Language, Optional<Unit>> preludes = new ConcurrentHashMap<>();
  private final Map<Integer, Barrel> barrels = new ConcurrentHashMap<>();
  private final Map<Language, ModuleRule> rules = new ConcurrentHashMap<>();
  private final AtomicReferenceArray<@Nullable Map<String, ImportTarget>> importTargets;

  StoredProject(
      MappedFiles files, Units units, Repository repository, Map<String, Blob> storedPreludes) {
    this.files = files;
    this.units = units;
    this.repository = repository;
    this.storedPreludes = storedPreludes;
    this.importTargets = new AtomicReferenceArray<>(files.entries.length);
  }

  @Override
  public int id(String path) {
    return files.id(path);
  }

  @Override
  public String path(int id) {
    return files.entries[id].path();
  }

  @Override
  public Unit unit(int id) {
    return units.get(files.entries[id]);
  }

  @Override
  public Map<String, ImportTarget> importTargets(int id) {
    Map<String, ImportTarget> known = importTargets.get(id);
    if (known == null) {
      known = MappedFiles.importTargets(files.entries[id]);
      importTargets.set(id, known);
    }
    return known;
  }

  @Override
  public int[] imports(int id) {
    return files.includes(id);
  }

  @Override
  public boolean isImported(int id) {
    return files.isIncluded(id);
  }

  @Override
  public int[] declaring(int globalKey) {
    return files.declaring(globalKey);
  }

  @Override
  public @Nullable Unit prelude(Language language) {
    return preludes.computeIfAbsent(language, this::decodePrelude).orElse(null);
  }

  private Optional<Unit> decodePrelude(Language language) {
    Blob facts = storedPreludes.get(language.name());
    return facts == null
        ? Optional.empty()
        : Optional.of(new Unit("", language, FactsCodec.decode(facts.read())));
  }

  @Override
  public ModuleRule modules(Language language) {
    return rules.computeIfAbsent(language, unused -> language.modules(repository));
  }

  @Override
  public Barrel barrel(int id) {
    return barrels.computeIfAbsent(id, file -> new Barrel(this, file));
  }
}
