package repomap.languages.csharp;

import java.util.List;
import java.util.Set;
import repomap.languages.BuildModules;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.languages.Semantics;
import repomap.languages.Semantics.Feature;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/** C#. */
public final class CSharp implements Language {
  private static final Semantics SEMANTICS =
      new Semantics(
          "csharp",
          "Invoke",
          Set.of(
              Feature.CLASS_SCOPE,
              Feature.DISTINCT_OVERLOADS,
              Feature.INHERITED_OVERLOADS,
              Feature.PARTIAL_CLASSES,
              Feature.OUTSIDE_TYPES,
              Feature.CHECKED_CALLS,
              Feature.BUILD_MODULES));

  @Override
  public String name() {
    return "csharp";
  }

  @Override
  public List<String> extensions() {
    return List.of("cs", "csx");
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return Extractor.extract(file);
  }

  /** The resolver finds namespaces; this names a file's project, and what it does not find. */
  @Override
  public ModuleRule modules(Repository repository) {
    BuildModules projects = new BuildModules(repository, path -> path.endsWith(".csproj"));
    return (path, imported) ->
        imported.module().isEmpty()
            ? new ImportTarget.Inside(
                projects.projectFile(RepoPaths.parent(path)).orElse(""), List.of())
            : new ImportTarget.Outside(imported.module().split("\\.", 2)[0]);
  }

  @Override
  public Semantics semantics() {
    return SEMANTICS;
  }

  @Override
  public boolean isTest(String path, TestSummary tests) {
    return !tests.isEmpty();
  }

  @Override
  public String preludeExtension() {
    return "cs";
  }
}
