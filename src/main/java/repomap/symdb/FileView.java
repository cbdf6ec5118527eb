package repomap.symdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import repomap.clang.RealPaths;
import repomap.sqlite.Database;
import repomap.symdb.preprocessor.ResultToken;

/** One file with its macro results and the names of its units: what the queries on a file print. */
public final class FileView {
  /** One result of a use, and the readings behind it. */
  record Result(String definition, List<ResultToken> tokens, Tally readings) {}

  /**
   * A place where a macro is used.
   *
   * @param end the offset past the longest of its forms
   * @param ordinary the readings in which the name is no macro use
   */
  record Site(int start, int end, boolean system, List<Result> results, Tally ordinary) {}

  private final Path root;
  private final String path;
  private final StoredFile stored;
  private final Map<Long, String> unitNames = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();

  FileView(Database database, Path root, Path file, StoredFile stored) {
    this.root = root;
    this.path = RealPaths.display(root, file.toString());
    this.stored = stored;
    database.forEach(
        "SELECT u.id, fullName FROM iFile u JOIN chFile f ON f.id = mainFileID",
        row -> unitNames.put(row.getLong(1), RealPaths.display(root, row.getString(2))));
    Map<Integer, List<StoredFile.Use>> byStart = new LinkedHashMap<>();
    for (StoredFile.Use use : stored.uses()) {
      byStart.computeIfAbsent(use.start(), start -> new ArrayList<>()).add(use);
    }
    byStart.forEach((start, uses) -> sites.add(site(database, start, uses)));
  }

  private Site site(Database database, int start, List<StoredFile.Use> uses) {
    List<Result> results = new ArrayList<>();
    Tally expanded = new Tally();
    int end = start;
    for (StoredFile.Use use : uses) {
      List<ResultToken> tokens =
          database.query(
              "SELECT flag, value FROM MacroDescription d JOIN MacroToken t"
                  + " ON t.id BETWEEN macroStartID AND macroStartID + macroCount - 1"
                  + " WHERE d.id = ? ORDER BY t.id",
              row -> new ResultToken(row.getInt(1), row.getString(2)),
              use.id());
      results.add(new Result(definition(use), tokens, use.readings()));
      expanded.addAll(use.readings());
      end = Math.max(end, use.end());
    }
    results.sort(
        Comparator.comparing((Result result) -> units(result.readings(), false))
            .thenComparing(Result::definition, Comparator.comparingInt(String::length))
            .thenComparing(Result::definition)
            .thenComparing(result -> ResultToken.join(result.tokens(), false)));
    int index = stored.source().indexAt(start);
    boolean inDirective = stored.source().directiveAt(index) != null;
    Tally ordinary = inDirective ? new Tally() : stored.live(index).minus(expanded);
    return new Site(start, end, uses.stream().anyMatch(StoredFile.Use::system), results, ordinary);
  }

  private String definition(StoredFile.Use use) {
    if (use.definitionFile().isEmpty()) {
      return use.system() ? "<built-in>" : "<command line>";
    }
    return RealPaths.display(root, use.definitionFile()) + ":" + use.definitionLine();
  }

  /** {@code symdb expand}: every use, or with a line above 0 those that touch it. */
  public List<String> expand(int line, boolean keepSystem) {
    return ExpandQuery.run(this, line, keepSystem);
  }

  /** {@code symdb skipped}. */
  public List<String> skipped() {
    return SkippedQuery.run(this);
  }

  /** {@code symdb tokens}. */
  public List<String> tokens() {
    return TokensQuery.run(this);
  }

  /** {@code symdb view} for a terminal. */
  public List<String> text(boolean colour) {
    return new TextView(this, colour).lines();
  }

  /** {@code symdb view --html}. */
  public String html() {
    return new HtmlView(this).page();
  }

  String path() {
    return path;
  }

  StoredFile stored() {
    return stored;
  }

  /** By offset. */
  List<Site> sites() {
    return sites;
  }

  /** The units behind some readings; with {@code shares}, also how many of a unit's they are. */
  String units(Tally readings, boolean shares) {
    return readings.units().stream()
        .map(
            unit -> {
              int all = stored.readings().in(unit);
              boolean isPart = shares && readings.in(unit) < all;
              return unitNames.get(unit)
                  + (isPart ? " (" + readings.in(unit) + " of " + all + " readings)" : "");
            })
        .sorted()
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
