package repomap.languages;

import java.util.ArrayList;
import java.util.List;
import repomap.model.Import;
import repomap.model.Op;
import repomap.model.Range;
import repomap.syntax.Lines;
import repomap.syntax.Node;

/** An {@link Import} while its file is being extracted. The setters return it, for chaining. */
public final class ImportBuilder {
  private final int index;
  private final String module;
  private final int level;
  private final Node written;
  private final List<String> names = new ArrayList<>();
  private final List<Expr> subjects = new ArrayList<>();
  private String alias = "";
  private boolean implicit;

  ImportBuilder(int index, String module, int level, Node written) {
    this.index = index;
    this.module = module;
    this.level = level;
    this.written = written;
  }

  /** The imported module as a value. */
  public Expr module() {
    return Expr.leaf(Op.MODULE, "", index);
  }

  public String moduleName() {
    return module;
  }

  public boolean isRelative() {
    return level > 0;
  }

  public ImportBuilder name(String name) {
    names.add(name);
    return this;
  }

  public ImportBuilder alias(String name) {
    alias = name;
    return this;
  }

  /** See {@link Import#subjects}. */
  public ImportBuilder subject(Expr subject) {
    subjects.add(subject);
    return this;
  }

  /** Marks an import that the language implies, such as that of a file's own package. */
  public ImportBuilder implicit() {
    implicit = true;
    return this;
  }

  Import finish(Lowering lowering, Lines lines) {
    Range range = lines.range(written.start(), written.end());
    return new Import(
        module, List.copyOf(names), alias, level, range, implicit, lowering.lower(subjects));
  }
}
