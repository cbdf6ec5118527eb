package repomap.index;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.clang.DatabaseSearch;
import repomap.clang.UnitLog;
import repomap.clang.WorkerLimits;
import repomap.model.InputException;
import repomap.model.RepoPaths;
import repomap.refine.CompiledProject;
import repomap.resolve.Refiner;
import repomap.source.Listing;

/**
 * Decides at each refresh whether libclang has a part in it. Where it has none, none of it loads.
 */
final class ClangPass {
  private static final Set<String> EXTENSIONS =
      Set.of("c", "h", "cc", "cpp", "cxx", "c++", "hh", "hpp", "hxx", "h++");

  /** Adds nothing, and unlike {@link Refiner#NONE} calls for no advice to use libclang. */
  private record Unusable() implements Refiner {}

  private final Path root;
  private final ClangSettings settings;
  private @Nullable CompiledProject project;

  ClangPass(Path root, ClangSettings settings) {
    this.root = root;
    this.settings = settings;
  }

  static boolean hasSources(Listing listing) {
    for (Listing.Entry file : listing.files()) {
      if (EXTENSIONS.contains(RepoPaths.extension(file.path()))) {
        return true;
      }
    }
    return false;
  }

  /** Parses the units that changed. Call it under the folder's lock, if that can be had. */
  Refiner refresh(Listing listing, boolean writable, Reporter reporter) {
    if (settings.mode() == ClangSettings.Mode.OFF || !hasSources(listing)) {
      return Refiner.NONE;
    }
    Path named = settings.compileCommands();
    Path database = named == null ? DatabaseSearch.find(root) : DatabaseSearch.named(named);
    boolean wanted = settings.mode() == ClangSettings.Mode.ON;
    if (database == null && !wanted) {
      return Refiner.NONE;
    }
    if (project == null) {
      project =
          new CompiledProject(
              root,
              Build.id(),
              settings.flags(),
              WorkerLimits.of(settings.seconds(), settings.megabytes()));
    }
    UnitLog log = reporter.unitLog();
    try {
      return project.refresh(listing, database, writable, log);
    } catch (InputException badDatabase) {
      if (named != null && wanted) {
        throw badDatabase;
      }
      reporter.warn(
          badDatabase.getMessage()
              + (wanted ? "; the flags are inferred" : "; mapping without libclang"));
      return wanted ? project.refresh(listing, null, writable, log) : new Unusable();
    }
  }

  /** Merges the units behind that result of {@link #refresh}. Call it under the folder's lock. */
  void merge(Refiner refreshed, Reporter reporter) {
    if (project != null && refreshed != Refiner.NONE && !(refreshed instanceof Unusable)) {
      project.merge(reporter.unitLog());
    }
  }

  /** Makes the next refresh parse every unit. */
  void discard() {
    if (project != null) {
      project.discard();
    }
  }
}
