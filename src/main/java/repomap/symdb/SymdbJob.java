package repomap.symdb;

import static org.bytedeco.llvm.global.clang.CXCursor_InclusionDirective;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.clang.ClangJob;
import repomap.clang.CompileCommand;
import repomap.clang.CompileErrors;
import repomap.clang.Cursor;
import repomap.clang.InputFile;
import repomap.clang.TranslationUnit;
import repomap.clang.UnitInputs;
import repomap.symdb.preprocessor.Preprocessor;

/** Parses one unit for the database. Error messages name files relative to {@code root}. */
record SymdbJob(CompileCommand command, String root) implements ClangJob<UnitReport> {
  @Override
  public UnitReport run(TranslationUnit unit) {
    Census census = new Census(unit);
    List<UnitReport.UserFile> userFiles = new ArrayList<>();
    Preprocessor.replay(unit)
        .forEach(
            (file, preprocessed) ->
                userFiles.add(
                    new UnitReport.UserFile(
                        file, unit.contents(file), preprocessed, census.counts(file))));
    return new UnitReport(
        UnitInputs.of(unit),
        CompileErrors.of(unit.diagnostics(), Path.of(root)),
        unit.files(),
        includes(unit),
        userFiles,
        census.methods());
  }

  /** What {@code -include} brings in counts as included by the main file. */
  private static Map<InputFile, Set<InputFile>> includes(TranslationUnit unit) {
    Map<InputFile, Set<InputFile>> includes = new LinkedHashMap<>();
    for (Cursor cursor : unit.topLevel()) {
      if (cursor.kind() == CXCursor_InclusionDirective && !cursor.includedFile().isBuiltIn()) {
        InputFile from = cursor.place().file();
        includes
            .computeIfAbsent(from.isBuiltIn() ? unit.mainFile() : from, f -> new LinkedHashSet<>())
            .add(cursor.includedFile());
      }
    }
    return includes;
  }
}
