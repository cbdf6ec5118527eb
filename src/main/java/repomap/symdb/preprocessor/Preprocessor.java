package repomap.symdb.preprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import repomap.clang.Inclusion;
import repomap.clang.InputFile;
import repomap.clang.TranslationUnit;

/**
 * Goes through a unit again, file by file, keeping track of its macros. Which file an include finds
 * and which branch a condition takes are Clang's answers; only the expansion is done here.
 */
public final class Preprocessor {
  private final TranslationUnit unit;
  private final MacroTable macros;
  private final Deque<Inclusion> pending;
  private final Map<InputFile, LexedFile> lexed = new HashMap<>();
  private final Map<InputFile, Preprocessed> results = new LinkedHashMap<>();
  private int counter;

  private Preprocessor(TranslationUnit unit) {
    this.unit = unit;
    this.macros = MacroTable.predefined(unit);
    this.pending = new ArrayDeque<>(unit.inclusions());
  }

  /** The outcome for each file that is no system header. */
  public static Map<InputFile, Preprocessed> replay(TranslationUnit unit) {
    Preprocessor preprocessor = new Preprocessor(unit);
    Inclusion main = preprocessor.pending.remove();
    while (!preprocessor.pending.isEmpty()
        && preprocessor.pending.element().at().file().isBuiltIn()) {
      preprocessor.read(preprocessor.pending.remove());
    }
    preprocessor.read(main);
    return preprocessor.results;
  }

  MacroTable macros() {
    return macros;
  }

  int nextCounter() {
    return counter++;
  }

  /** Reads the file that Clang entered at this directive, if it entered one. */
  void include(InputFile from, int start, int end) {
    Inclusion next = pending.peek();
    if (next != null
        && next.at().file().equals(from)
        && next.at().offset() >= start
        && next.at().offset() <= end) {
      read(pending.remove());
    }
  }

  private void read(Inclusion inclusion) {
    InputFile file = inclusion.file();
    boolean isRepeat = lexed.containsKey(file);
    LexedFile source =
        lexed.computeIfAbsent(
            file, unused -> new LexedFile(unit.contents(file), unit.command().isCpp()));
    Preprocessed once = new Reading(this, inclusion, source).run();
    boolean stoppedByGuard = isRepeat && once.taken().isEmpty() && source.isOneBranch();
    if (!file.system() && !stoppedByGuard) {
      results.merge(file, once, Preprocessor::sum);
    }
  }

  private static Preprocessed sum(Preprocessed total, Preprocessed more) {
    more.taken().forEach((branch, times) -> total.taken().merge(branch, times, Integer::sum));
    more.uses().forEach((use, times) -> total.uses().merge(use, times, Integer::sum));
    return new Preprocessed(total.readings() + more.readings(), total.taken(), total.uses());
  }
}
