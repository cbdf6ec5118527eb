package repomap.refine;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import repomap.clang.ClangJob;
import repomap.clang.CompileCommand;
import repomap.clang.CompileErrors;
import repomap.clang.TranslationUnit;
import repomap.clang.UnitInputs;
import repomap.osy.FlagLayout;
import repomap.osy.OsyCompiler;

/** Parses one unit for the map, and for its {@code .osy} file if that can be saved. */
record MapJob(CompileCommand command, String root, boolean wantsOsy)
    implements ClangJob<MapJob.Parsed> {
  /**
   * What the unit came to.
   *
   * @param verdicts encoded, for each file under the root that it read
   * @param osy empty unless it was wanted
   */
  record Parsed(UnitInputs inputs, CompileErrors errors, Map<String, byte[]> verdicts, byte[] osy)
      implements Serializable {}

  @Override
  public Parsed run(TranslationUnit unit) {
    Map<String, byte[]> encoded = new TreeMap<>();
    VerdictReader.read(unit, Path.of(root))
        .forEach((path, verdicts) -> encoded.put(path, VerdictsCodec.encode(verdicts)));
    return new Parsed(
        UnitInputs.of(unit),
        CompileErrors.of(unit.diagnostics(), Path.of(root)),
        encoded,
        wantsOsy
            ? OsyCompiler.compile(unit, file -> !file.system(), FlagLayout.DOCUMENTED)
            : new byte[0]);
  }
}
