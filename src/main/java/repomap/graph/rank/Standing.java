package repomap.graph.rank;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import repomap.graph.Codebase;
import repomap.model.RepoPaths;
import repomap.model.Texts;
import repomap.source.GitAttributes;

/** Whether a file is the project's own working code, or only stands beside it. */
enum Standing {
  OWN("", ""),
  TEST("a test, or test support", ""),
  VENDORED("vendored", "linguist-vendored"),
  GENERATED("generated", "linguist-generated"),
  ASIDE("an example, a benchmark or documentation", "linguist-documentation");

  private static final Set<String> VENDOR_FOLDERS =
      Texts.words(
          "vendor vendors vendored third_party thirdparty third-party 3rdparty 3rd_party node_modules bower_components site-packages pods");
  private static final Set<String> OUTER_VENDOR_FOLDERS =
      Texts.words("extern external externals deps");
  private static final Set<String> GENERATED_FOLDERS = Texts.words("generated autogen dist");
  private static final Set<String> ASIDE_FOLDERS =
      Texts.words(
          "example examples sample samples demo demos doc docs documentation bench benches benchmark benchmarks");
  private static final Set<String> TEST_FOLDERS =
      Texts.words("test tests spec specs e2e unittests selftests fixtures golden");
  private static final Set<String> TEST_DATA_FOLDERS =
      Texts.words("testdata test_data __fixtures__ __mocks__ __snapshots__");
  private static final List<String> GENERATED_NAMES =
      List.of(
          ".generated.",
          "_generated.",
          ".gen.",
          ".pb.",
          "_pb2.",
          "_pb2_grpc.",
          ".g.cs",
          ".Designer.cs");

  final String description;

  /** The git attribute with which a repository grants or denies this standing, if any. */
  private final String attribute;

  Standing(String description, String attribute) {
    this.attribute = attribute;
    this.description = description;
  }

  /** Each file's standing. A folder passes its own on to all below it. */
  static Standing[] of(Corpus corpus) {
    Codebase code = corpus.code();
    Set<String> holdTests = new HashSet<>();
    for (int file = 0; file < code.size(); file++) {
      String path = code.path(file);
      for (boolean isNew = code.isTest(file);
          isNew && !path.isEmpty();
          isNew = holdTests.add(path)) {
        path = RepoPaths.parent(path);
      }
    }
    Map<String, Standing> folders = new HashMap<>(Map.of("", OWN));
    GitAttributes attributes = corpus.attributes();
    Standing[] standings = new Standing[code.size()];
    for (int file = 0; file < standings.length; file++) {
      String path = code.path(file);
      Standing inherited = ofFolder(RepoPaths.parent(path), holdTests, folders);
      boolean isGenerated = corpus.isGenerated(file) || isGeneratedName(RepoPaths.name(path));
      Standing found =
          inherited != VENDORED && code.isTest(file)
              ? TEST
              : inherited == OWN && isGenerated ? GENERATED : inherited;
      standings[file] = found.corrected(path, attributes);
    }
    return standings;
  }

  private Standing corrected(String path, GitAttributes attributes) {
    for (Standing declared : List.of(VENDORED, GENERATED, ASIDE)) {
      if (Boolean.TRUE.equals(attributes.value(path, declared.attribute))) {
        return declared;
      }
    }
    return Boolean.FALSE.equals(attributes.value(path, attribute)) ? OWN : this;
  }

  private static boolean isGeneratedName(String name) {
    for (String mark : GENERATED_NAMES) {
      if (name.contains(mark)) {
        return true;
      }
    }
    return false;
  }

  private static Standing ofFolder(
      String folder, Set<String> holdTests, Map<String, Standing> known) {
    Standing standing = known.get(folder);
    if (standing == null) {
      standing = ofFolder(RepoPaths.parent(folder), holdTests, known);
      standing = standing == OWN ? byName(folder, holdTests.contains(folder)) : standing;
      known.put(folder, standing);
    }
    return standing;
  }

  private static Standing byName(String folder, boolean holdsTests) {
    String written = RepoPaths.name(folder).toLowerCase(Locale.ROOT);
    String name = written.replaceAll("^_+|_+$", "");
    // Below these, `example` and `external` are as likely to name the project's own packages.
    boolean inSources = RepoPaths.isUnder(folder, Set.of("src", "lib", "java"));
    boolean isOutermost = folder.indexOf('/') < 0;
    if (VENDOR_FOLDERS.contains(name) || (!inSources && OUTER_VENDOR_FOLDERS.contains(name))) {
      return VENDORED;
    }
    if ((TEST_FOLDERS.contains(name) && (holdsTests || isOutermost))
        || TEST_DATA_FOLDERS.contains(written)) {
      return TEST;
    }
    return GENERATED_FOLDERS.contains(name)
        ? GENERATED
        : !inSources && ASIDE_FOLDERS.contains(name) ? ASIDE : OWN;
  }
}
