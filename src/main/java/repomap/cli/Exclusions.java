package repomap.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The ids of the files that stay, in order. Warns of an argument that names no file. */
  List<Integer> keptIn(Index index) {
    List<Glob> globs = new ArrayList<>(configured);
    given.forEach(
        (argument, glob) -> {
          globs.add(glob);
          if (index.listing().files().stream().noneMatch(file -> glob.matches(file.path()))) {
            reporter.warn("--exclude " + argument + " matches no file");
          }
        });
    List<Integer> kept = new ArrayList<>();
    for (int id = 0; id < index.size(); id++) {
      String path = index.path(id);
      if (globs.stream().noneMatch(glob -> glob.matches(path))) {
        kept.add(id);
      }
    }
    return kept;
  }
}
