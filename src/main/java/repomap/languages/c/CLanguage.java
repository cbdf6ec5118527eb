package repomap.languages.c;

import java.util.List;
import java.util.Set;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.languages.Semantics;
import repomap.languages.Semantics.Feature;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/** C and C++, which are one language here because they include each other's headers. */
public final class CLanguage implements Language {
  private static final Semantics SEMANTICS =
      new Semantics(
          "c",
          "operator()",
          Set.of(
              Feature.INCLUDES,
              Feature.PROTOTYPES,
              Feature.CLASS_SCOPE,
              Feature.DISTINCT_OVERLOADS));

  @Override
  public String name() {
    return "c";
  }

  @Override
  public List<String> extensions() {
    return List.of(
        "c", "h", "cc", "cpp", "cxx", "c++", "hh", "hpp", "hxx", "h++", "inl", "ipp", "tpp", "tcc",
        "txx", "cppm", "ixx", "cu", "cuh", "ino");
  }

  @Override
  public FileFacts extract(SourceFile file) throws UnmappableException {
    return CExtractor.extract(file);
  }

  @Override
  public ModuleRule modules(Repository repository) {
    return new IncludeRule(repository);
  }

  @Override
  public Semantics semantics() {
    return SEMANTICS;
  }

  @Override
  public boolean isTest(String path, TestSummary tests) {
    return Tests.isTestFile(path, tests);
  }

  @Override
  public String platform(String path) {
    return Platforms.of(path);
  }

  @Override
  public String preludeExtension() {
    return "hpp";
  }
}
