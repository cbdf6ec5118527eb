package repomap.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.model.InputException;
import repomap.source.Glob;

/** The files whose blocks one answer leaves out: those of {@code --exclude} and of the settings. */
final class Exclusions {
  private final Reporter reporter;
  private final Map<String, Glob> given = new LinkedHashMap<>();
  private final List<Glob> configured = new ArrayList<>();

  Exclusions(Context context, List<String> arguments) {
    reporter = context.reporter();
    for (String argument : arguments) {
      // A script's unset variable must not stand for the current folder.
      if (argument.isEmpty()) {
        continue;
      }
      try {
        String path = context.inRoot(argument);
        given.put(argument, Glob.compile(path.isEmpty() ? "**" : path));
      } catch (InputException notInTheRoot) {
        given.put(argument, Glob.compile(argument));
      }
    }
    for (String pattern : context.settingsFile().strings("map.exclude")) {
      configured.add(Glob.compile(pattern));
    }
  }

  boolean isEmpty() {
    return given.isEmpty() && configured.isEmpty();
  }

  /** Tells the paths that are left out. Warns of an argument that names no file. */
  Predicate<String> in(Index index) {
    List<Glob> globs = new ArrayList<>(configured);
    given.forEach(
        (argument, glob) -> {
          globs.add(glob);
          if (index.listing().files().stream().noneMatch(file -> glob.matches(file.path()))) {
            reporter.warn("--exclude " + argument + " matches no file");
          }
        });
    return path -> globs.stream().anyMatch(glob -> glob.matches(path));
  }
}
