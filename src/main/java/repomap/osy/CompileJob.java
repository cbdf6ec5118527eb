package repomap.osy;

import java.io.Serializable;
import java.nio.file.Path;
import repomap.clang.ClangJob;
import repomap.clang.CompileCommand;
import repomap.clang.CompileErrors;
import repomap.clang.TranslationUnit;

/** {@code osy --compile}: one unit in, the bytes of its file out. */
public record CompileJob(CompileCommand command, boolean systemHeaders, FlagLayout layout)
    implements ClangJob<CompileJob.Compiled> {

  /** The file, which holds whatever parsed in spite of the errors. */
  public record Compiled(byte[] bytes, CompileErrors errors) implements Serializable {}

  @Override
  public Compiled run(TranslationUnit unit) {
    return new Compiled(
        OsyCompiler.compile(unit, file -> systemHeaders || !file.system(), layout),
        CompileErrors.of(unit.diagnostics(), Path.of(command.directory())));
  }
}
