package repomap.symdb;

import static repomap.symdb.preprocessor.TokenFlags.COMMON;
import static repomap.symdb.preprocessor.TokenFlags.ERASED;
import static repomap.symdb.preprocessor.TokenFlags.EXPANDED;
import static repomap.symdb.preprocessor.TokenFlags.MACRO;
import static repomap.symdb.preprocessor.TokenFlags.SYSTEM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import repomap.symdb.preprocessor.Lexeme;
import repomap.symdb.preprocessor.ResultToken;
import repomap.symdb.preprocessor.TokenFlags;

/** A file's tokens as tab-separated rows. A macro's result follows its use, at the use's offset. */
final class TokensQuery {
  private static final String HEADER = "offset\tline\tkind\tclass\tsystem\tmatch\ttext";
  private static final List<Map.Entry<Integer, String>> CLASSES =
      List.of(
          Map.entry(COMMON, "common"),
          Map.entry(ERASED, "erased"),
          Map.entry(EXPANDED, "expanded"),
          Map.entry(MACRO, "macro"));

  private TokensQuery() {}

  static List<String> run(FileView view) {
    StoredFile file = view.stored();
    List<Lexeme> lexemes = file.source().lexemes();
    int[] flags = TokenClasses.of(file);
    int[] partners = Brackets.match(file);
    Map<Integer, List<FileView.Site>> byEnd = new HashMap<>();
    view.sites()
        .forEach(site -> byEnd.computeIfAbsent(site.end(), end -> new ArrayList<>()).add(site));
    List<String> rows = new ArrayList<>(List.of(HEADER));
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      String match = partners[i] == Brackets.NONE ? "-" : "" + lexemes.get(partners[i]).offset();
      rows.add(row(lexeme.offset(), lexeme.line(), flags[i], match, lexeme.text()));
      for (FileView.Site site : byEnd.getOrDefault(lexeme.end(), List.of())) {
        addResults(site, file.source().lineOf(site.start()), rows);
      }
    }
    return rows;
  }

  private static void addResults(FileView.Site site, int line, List<String> rows) {
    for (FileView.Result result : site.results()) {
      for (ResultToken token : result.tokens()) {
        if (token.isIn(false)) {
          rows.add(row(site.start(), line, token.flags(), "-", token.text()));
        }
      }
    }
  }

  private static String row(int offset, int line, int flags, String match, String text) {
    StringJoiner classes = new StringJoiner(",");
    CLASSES.stream()
        .filter(entry -> (flags & entry.getKey()) != 0)
        .forEach(entry -> classes.add(entry.getValue()));
    return String.join(
        "\t",
        Integer.toString(offset),
        Integer.toString(line),
        TokenFlags.kind(flags).name().toLowerCase(Locale.ROOT),
        classes.toString(),
        (flags & SYSTEM) != 0 ? "system" : "-",
        match,
        text.replace("\\", "\\\\").replaceAll("\r\n?|\n", "\\\\n").replace("\t", "\\t"));
  }
}
