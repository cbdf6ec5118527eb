package repomap.languages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Variable.Sort;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.Kind;
import repomap.model.Local;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.TestSummary;
import repomap.model.Uses;
import repomap.syntax.Lines;
import repomap.syntax.Node;

/** Gathers what an extractor finds in one file, and finishes it as {@link FileFacts}. */
public final class FactsBuilder {
  /** Whether a local is visible in its whole scope, or only after its declaration. */
  public enum Locals {
    HOISTED,
    IN_ORDER
  }

  final List<Definition> definitions = new ArrayList<>();
  final List<PendingUse> uses = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();
  final boolean hoistsLocals;

  private final SourceFile file;
  private final Lines lines;
  private final NamePool names;
  private final Scope top;
  private final List<ImportBuilder> imports = new ArrayList<>();
  private final Branches branches = new Branches();
  private @Nullable List<String> wildcardNames;
  private TestSummary tests = TestSummary.NONE;

  public FactsBuilder(SourceFile file, Locals locals) {
    this.file = file;
    this.hoistsLocals = locals == Locals.HOISTED;
    this.lines = new Lines(file.text());
    this.names = new NamePool(file.text());
    this.top = new Scope(this, null, null, false, 0, file.text().length);
  }

  /** The scope of the file itself. */
  public Scope top() {
    return top;
  }

  boolean keepsLocals() {
    return file.keepLocals();
  }

  public Lines lines() {
    return lines;
  }

  /** The source text of a name; equal names give the same string. */
  public String text(Node name) {
    return names.get(name.start(), name.end());
  }

  public ImportBuilder addImport(String module, int level, Node written) {
    ImportBuilder builder = new ImportBuilder(imports.size(), module, level, written);
    imports.add(builder);
    return builder;
  }

  /** Marks code that may not run: a branch, a loop's body, a try. Calls in it are conditional. */
  public void conditional(Node node) {
    branches.add(node.start(), node.end());
  }

  /** See {@link FileFacts#wildcardNames}. */
  public void wildcardNames(List<String> only) {
    wildcardNames = List.copyOf(only);
  }

  public void tests(TestSummary summary) {
    tests = summary;
  }

  Definition define(@Nullable Definition parent, Kind kind, String name, int offset, Node whole) {
    Definition definition = new Definition(this, parent, kind, name, offset);
    definitions.add(definition.range(whole.start(), whole.end()));
    return definition;
  }

  public FileFacts finish(String dialect) {
    Lowering lowering = new Lowering();
    uses.sort((first, second) -> Integer.compare(first.offset, second.offset));
    // Uses go first: in source order, each local's value is lowered before the next builds on it.
    int[] expressions = new int[uses.size()];
    for (int i = 0; i < expressions.length; i++) {
      expressions[i] = lower(uses.get(i), lowering);
    }
    List<Symbol> symbols = new ArrayList<>(definitions.size());
    for (Definition definition : definitions) {
      symbols.add(definition.finish(lowering, lines, symbols));
    }
    List<Import> finished = new ArrayList<>(imports.size());
    for (ImportBuilder builder : imports) {
      finished.add(builder.finish(lowering, lines));
    }
    List<Local> locals = file.keepLocals() ? locals(lowering) : List.of();
    return new FileFacts(
        dialect,
        Collections.unmodifiableList(symbols),
        List.copyOf(finished),
        lowering.finish(),
        finishUses(expressions, symbols),
        wildcardNames,
        tests,
        locals);
  }

  private int lower(PendingUse use, Lowering lowering) {
    Expr subject = use.subject;
    Variable local =
        subject.scope == null
            ? null
            : subject.scope.find(subject.name, subject.number, subject.space);
    if (local == null || local.sort == Sort.ALIAS) {
      return lowering.lower(use.whole);
    }
    if (file.keepLocals()) {
      local.uses.add(use.offset);
    }
    return Expressions.UNKNOWN;
  }

  /** Keeps the uses that could lead somewhere, and every call. */
  private Uses finishUses(int[] expressions, List<Symbol> symbols) {
    int[] listed = new int[symbols.size()];
    for (int i = 0; i < listed.length; i++) {
      int parent = symbols.get(i).parent();
      listed[i] = symbols.get(i).isListed() ? i : parent == Symbol.FILE ? parent : listed[parent];
    }
    String[] kept = new String[uses.size()];
    int[] rows = new int[uses.size() * Uses.COLUMNS];
    int count = 0;
    for (int i = 0; i < expressions.length; i++) {
      PendingUse use = uses.get(i);
      boolean repeated =
          i > 0 && uses.get(i - 1).offset == use.offset && expressions[i - 1] == expressions[i];
      if (repeated || (expressions[i] == Expressions.UNKNOWN && use.role != Role.CALL)) {
        continue;
      }
      Definition owner = use.scope.owner();
      int enclosing = owner == null ? Symbol.FILE : listed[owner.index];
      int from = enclosing == Symbol.FILE ? -1 : definitions.get(enclosing).start;
      boolean conditional = use.role == Role.CALL && branches.innermostStart(use.offset) > from;
      int row = count * Uses.COLUMNS;
      rows[row] = lines.line(use.offset);
      rows[row + 1] = lines.column(rows[row], use.offset);
      rows[row + 2] = (conditional ? Role.CONDITIONAL_CALL : use.role).ordinal();
      rows[row + 3] = enclosing;
      rows[row + 4] = expressions[i];
      kept[count++] = use.name;
    }
    return new Uses(Arrays.copyOf(kept, count), Arrays.copyOf(rows, count * Uses.COLUMNS));
  }

  private List<Local> locals(Lowering lowering) {
    List<Local> locals = new ArrayList<>();
    for (Variable variable : variables) {
      locals.add(
          new Local(
              variable.name,
              lines.position(variable.offset),
              lines.range(variable.scope.start, variable.scope.end),
              lowering.lower(variable.valueAt(variable.offset)),
              variable.uses.stream().map(lines::position).toList()));
    }
    return List.copyOf(locals);
  }
}
