package repomap.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.index.Index;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Local;
import repomap.model.Position;
import repomap.model.Symbol;
import repomap.model.UnmappableException;
import repomap.resolve.Explorer;
import repomap.resolve.Project;
import repomap.resolve.Unit;

/**
 * The project with one file read again, perhaps from another text. The index keeps no locals; this
 * file's facts have them.
 */
final class Draft implements Project {
  private final Index index;
  private final Project project;
  private final int file;
  private final Unit unit;
  private final Map<String, ImportTarget> importTargets = new HashMap<>();

  private Draft(Index index, int file, Unit unit) {
    this.index = index;
    this.project = index.project();
    this.file = file;
    this.unit = unit;
    ModuleRule rule = project.modules(unit.language());
    for (Import imported : unit.facts().imports()) {
      importTargets.computeIfAbsent(imported.key(), key -> rule.resolve(unit.path(), imported));
    }
  }

  /** A text that is past the limits gives the file as the index has it. */
  static Draft of(View view, int file, String text) {
    Index index = view.index();
    Language language = view.language(file);
    SourceFile source =
        new SourceFile(
            index.entry(file).extension(), text.getBytes(UTF_8), index.settings().limits(), true);
    try {
      return new Draft(index, file, new Unit(index.path(file), language, language.extract(source)));
    } catch (UnmappableException e) {
      return new Draft(index, file, index.project().unit(file));
    }
  }

  FileFacts facts() {
    return unit.facts();
  }

  Explorer explorer() {
    return new Explorer(this, file, index.listing());
  }

  /** The innermost symbol around a position, or {@link Symbol#FILE}. */
  int symbolAround(Position position) {
    int symbol = facts().symbols().size() - 1;
    while (symbol != Symbol.FILE && !facts().symbols().get(symbol).range().contains(position)) {
      symbol--;
    }
    return symbol;
  }

  /** The locals that can be named at a position; an inner one hides an outer one. */
  Map<String, Local> localsAt(Position position) {
    Map<String, Local> visible = new HashMap<>();
    for (Local local : facts().locals()) {
      if (local.scope().contains(position) && local.position().compareTo(position) <= 0) {
        visible.merge(
            local.name(),
            local,
            (first, second) ->
                first.scope().start().compareTo(second.scope().start()) > 0 ? first : second);
      }
    }
    return visible;
  }

  @Override
  public Unit unit(int id) {
    return id == file ? unit : project.unit(id);
  }

  @Override
  public Map<String, ImportTarget> importTargets(int id) {
    return id == file ? importTargets : project.importTargets(id);
  }

  @Override
  public int id(String path) {
    return project.id(path);
  }

  @Override
  public String path(int id) {
    return project.path(id);
  }

  @Override
  public int[] imports(int id) {
    return project.imports(id);
  }

  @Override
  public boolean isImported(int id) {
    return project.isImported(id);
  }

  @Override
  public int[] declaring(int globalKey) {
    return project.declaring(globalKey);
  }

  @Override
  public @Nullable Unit prelude(Language language) {
    return project.prelude(language);
  }

  @Override
  public ModuleRule modules(Language language) {
    return project.modules(language);
  }
}
