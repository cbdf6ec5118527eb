package repomap.resolve;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.model.IntSet;

/**
 * The resolving of one file. Nothing that is worked out outlives it, so the result depends on no
 * other file's turn or thread, and {@link #asked} is all that it depends on.
 */
final class Session {
  /** How many aliases, bases and inferred types deep a question is followed. */
  private static final int MAX_DEPTH = 500;

  final Project project;
  final IntSet asked = new IntSet();
  final OpenFile home;
  final Evaluator evaluator = new Evaluator(this);
  final Names names = new Names(this);
  final Globals globals = new Globals(this);
  final Includes includes = new Includes(this);
  final Modules modules = new Modules(this);
  final Members members = new Members(this);
  final ClassParts parts = new ClassParts(this);
  final Hierarchy hierarchy = new Hierarchy(this);
  final Calls calls = new Calls(this);
  final Overloads overloads = new Overloads(this);
  final Inference inference = new Inference(this);
  final Prototypes prototypes = new Prototypes(this);
  final Extensions extensions = new Extensions(this);
  final Homonyms homonyms = new Homonyms(this);
  final ModuleBounds bounds = new ModuleBounds(this);

  final Configurations configurations = new Configurations(this);
  final Reopenings reopenings = new Reopenings(this);

  private final Map<Integer, OpenFile> files = new HashMap<>();
  private final Map<Language, Optional<OpenFile>> preludes = new HashMap<>();
  private int depth;

  /** False while a {@link Barrel} is being made. */
  boolean usesBarrels = true;

  Session(Project project, int id) {
    this.project = project;
    this.home = new OpenFile(id, project.unit(id), asked);
    files.put(id, home);
  }

  OpenFile open(int id) {
    OpenFile file = files.get(id);
    if (file == null) {
      file = new OpenFile(id, project.unit(id), asked);
      files.put(id, file);
    }
    return file;
  }

  /** Null for a file that is not mapped. */
  @Nullable OpenFile open(String path) {
    asked.add(Keys.file(path));
    int id = project.id(path);
    return id < 0 ? null : open(id);
  }

  @Nullable OpenFile prelude(OpenFile of) {
    Language language = of.unit.language();
    Optional<OpenFile> prelude = preludes.get(language);
    if (prelude == null) {
      Unit unit = project.prelude(language);
      prelude =
          unit == null ? Optional.empty() : Optional.of(new OpenFile(OpenFile.NO_ID, unit, asked));
      preludes.put(language, prelude);
    }
    return prelude.orElse(null);
  }

  /** Goes one level deeper, unless that is too deep. Each true needs one {@link #leave}. */
  boolean enter() {
    if (depth == MAX_DEPTH) {
      return false;
    }
    depth++;
    return true;
  }

  void leave() {
    depth--;
  }
}
