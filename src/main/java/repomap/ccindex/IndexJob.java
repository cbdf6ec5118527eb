package repomap.ccindex;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import repomap.clang.ClangJob;
import repomap.clang.CompileCommand;
import repomap.clang.CompileErrors;
import repomap.clang.Diagnostic;
import repomap.clang.Inclusion;
import repomap.clang.TranslationUnit;

/**
 * Indexes one file.
 *
 * @param givenName the file as the user named it, which ids and locations repeat
 */
public record IndexJob(CompileCommand command, String givenName)
    implements ClangJob<IndexJob.Indexed> {

  /** The index, and its errors in short. */
  public record Indexed(CcIndex index, CompileErrors errors) implements Serializable {}

  @Override
  public Indexed run(TranslationUnit unit) {
    long start = System.nanoTime();
    Path folder = Path.of(command.directory());
    Locations locations = new Locations(unit.mainFile(), givenName, folder);
    List<Diagnostic> diagnostics = unit.diagnostics();
    List<String> errors = diagnostics.stream().map(found -> format(found, locations)).toList();
    List<CcIndex.Header> includes = includes(unit, locations);
    List<CcSymbol> symbols = SymbolReader.read(unit, locations);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Indexed(
        new CcIndex(errors, unit.parseSeconds(), seconds, includes, symbols),
        CompileErrors.of(diagnostics, folder));
  }

  private static String format(Diagnostic diagnostic, Locations locations) {
    String location = locations.of(diagnostic.place());
    return (location.isEmpty() ? "" : location + ": ")
        + diagnostic.severity().name().toLowerCase(Locale.ROOT)
        + ": "
        + locations.within(diagnostic.message())
        + (diagnostic.option().isEmpty() ? "" : " [" + diagnostic.option() + "]");
  }

  private static List<CcIndex.Header> includes(TranslationUnit unit, Locations locations) {
    List<CcIndex.Header> headers = new ArrayList<>();
    for (Inclusion inclusion : unit.inclusions()) {
      if (!inclusion.at().file().system()) {
        headers.add(
            new CcIndex.Header(
                locations.file(inclusion.file()), inclusion.depth(), locations.of(inclusion.at())));
      }
    }
    return headers;
  }
}
