package repomap.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.treesitter.TSLanguage;
import org.treesitter.TSParser;
import org.treesitter.TSQuery;
import org.treesitter.TSQueryCursor;
import org.treesitter.TSQueryMatch;
import org.treesitter.TSTree;
import repomap.model.Limits;
import repomap.model.Position;
import repomap.model.RepoPaths;
import repomap.testing.GoldenCase;

/** The two backends give one tree, and our query engine finds what tree-sitter's does. */
class BackendsTest {
  private static final Map<String, String> GRAMMARS =
      Map.ofEntries(
          Map.entry("py", "python"),
          Map.entry("js", "javascript"),
          Map.entry("ts", "typescript"),
          Map.entry("tsx", "tsx"),
          Map.entry("c", "c"),
          Map.entry("cc", "cpp"),
          Map.entry("cpp", "cpp"),
          Map.entry("java", "java"),
          Map.entry("go", "go"),
          Map.entry("rs", "rust"),
          Map.entry("cs", "c-sharp"),
          Map.entry("kt", "kotlin"),
          Map.entry("rb", "ruby"),
          Map.entry("php", "php"),
          Map.entry("swift", "swift"));

  private static List<String> sources(String grammar) throws IOException {
    List<String> sources = new ArrayList<>();
    for (GoldenCase golden : GoldenCase.all()) {
      golden
          .files()
          .forEach(
              (path, text) -> {
                if (grammar.equals(GRAMMARS.get(RepoPaths.extension(path)))) {
                  sources.add(text);
                }
              });
    }
    return sources;
  }

  @Test
  void bothBackendsMakeTheSameTrees() throws Exception {
    Backend shim = ShimBackend.tryLoad();
    assumeTrue(shim != null, "this build has no shim");
    int compared = 0;
    for (String name : new TreeSet<>(GRAMMARS.values())) {
      Backend.Parser fast = shim.load(new Grammar(name));
      Backend.Parser plain = new PlainBackend().load(new Grammar(name));
      for (String source : sources(name)) {
        Tree expected = Grammar.parse(plain, source.getBytes(UTF_8), Limits.DEFAULT);
        Tree actual = Grammar.parse(fast, source.getBytes(UTF_8), Limits.DEFAULT);
        // The two runtimes are of different releases, which may recover from errors differently.
        if (expected.errorBytes() == 0) {
          assertThat(actual.root()).as(source).hasToString(expected.root().toString());
          assertThat(actual.nodes).as(source).isEqualTo(expected.nodes);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(20);
  }

  @Test
  void bothBackendsGiveUpInTime() {
    byte[] text = "x = [1, 2, 3]\n".repeat(200_000).getBytes(UTF_8);
    for (Backend backend :
        Stream.of(ShimBackend.tryLoad(), new PlainBackend()).filter(Objects::nonNull).toList()) {
      Backend.Parser parser = backend.load(new Grammar("python"));
      assertThatThrownBy(() -> Grammar.parse(parser, text, new Limits(1 << 30, 100, 1)))
          .hasMessageContaining("--parse-timeout");
    }
  }

  static List<String> queries() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("queries"))) {
      return files.map(file -> RepoPaths.stem(file.getFileName().toString())).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("queries")
  void queriesMatchTheNodesThatTreeSitterMatches(String name) throws Exception {
    Grammar grammar = new Grammar(name.replace("csharp", "c-sharp"));
    TSLanguage language = PlainBackend.language(grammar);
    Backend.Parser plain = new PlainBackend().load(grammar);
    Query ours = Query.load(name);
    int matches = 0;
    try (TSQuery theirs = new TSQuery(language, Query.source(name));
        TSParser parser = new TSParser()) {
      parser.setLanguage(language);
      for (String source : sources(name.replace("csharp", "c-sharp"))) {
        String ascii = source.replaceAll("[^\\p{ASCII}]", "x");
        Tree tree = Grammar.parse(plain, ascii.getBytes(UTF_8), Limits.DEFAULT);
        Set<String> found = new TreeSet<>();
        Set<String> labels = new HashSet<>();
        new QueryReader(name, Query.source(name))
            .rules()
            .forEach(rule -> labels.add(rule.root().captures().get(0)));
        for (int id = 0; id < tree.size(); id++) {
          ours.all(tree.node(id))
              .forEach(
                  match ->
                      found.add(
                          match.label() + " " + match.node().start() + "-" + match.node().end()));
        }
        try (TSTree parsed = parser.parseString(null, ascii);
            TSQueryCursor cursor = new TSQueryCursor()) {
          cursor.exec(theirs, parsed.getRootNode(), ascii);
          assertThat(found).as(source).isEqualTo(roots(cursor, theirs, labels));
        }
        matches += found.size();
      }
    }
    assertThat(matches).isPositive();
  }

  private static Set<String> roots(TSQueryCursor cursor, TSQuery query, Set<String> labels) {
    Set<String> roots = new TreeSet<>();
    for (TSQueryMatch match = new TSQueryMatch(); cursor.nextMatch(match); ) {
      Arrays.stream(match.getCaptures())
          .filter(capture -> labels.contains(query.getCaptureNameForId(capture.getIndex())))
          .findFirst()
          .ifPresent(
              root ->
                  roots.add(
                      query.getCaptureNameForId(root.getIndex())
                          + " "
                          + root.getNode().getStartByte()
                          + "-"
                          + root.getNode().getEndByte()));
    }
    return roots;
  }

  @Test
  void columnsCountCharactersOnLongLines() {
    byte[] text = ("a\n" + "é🙂".repeat(100) + "x\n").getBytes(UTF_8);
    assertThat(new Lines(text).position(2 + 600)).isEqualTo(new Position(2, 201));
    assertThat(new Lines(text).position(text.length)).isEqualTo(new Position(3, 1));
  }
}
