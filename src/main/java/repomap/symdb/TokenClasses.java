package repomap.symdb;

import static repomap.symdb.preprocessor.TokenFlags.COMMON;
import static repomap.symdb.preprocessor.TokenFlags.DIRECTIVE;
import static repomap.symdb.preprocessor.TokenFlags.ERASED;
import static repomap.symdb.preprocessor.TokenFlags.EXPANDED;
import static repomap.symdb.preprocessor.TokenFlags.SYSTEM;

import java.util.List;
import repomap.symdb.preprocessor.Directive;
import repomap.symdb.preprocessor.LexedFile;
import repomap.symdb.preprocessor.Lexeme;
import repomap.symdb.preprocessor.TokenKind;

/** Works out each token's flags. Where readings of a file differ, a token has several classes. */
final class TokenClasses {
  private TokenClasses() {}

  static int[] of(StoredFile file) {
    LexedFile source = file.source();
    List<Lexeme> lexemes = source.lexemes();
    int[] flags = new int[lexemes.size()];
    int[] expanded = new int[lexemes.size()];
    for (StoredFile.Use use : file.uses()) {
      int first = source.indexAt(use.start());
      for (int i = first; i < lexemes.size() && lexemes.get(i).offset() < use.end(); i++) {
        Directive directive = source.directiveAt(i);
        boolean isPart = directive == null ? file.live(i).total() > 0 : directive.first() <= first;
        if (isPart && lexemes.get(i).kind() != TokenKind.COMMENT) {
          flags[i] |= EXPANDED | (use.system() ? SYSTEM : 0);
          expanded[i] += use.readings().total();
        }
      }
    }
    for (int i = 0; i < flags.length; i++) {
      TokenKind kind = lexemes.get(i).kind();
      int live = file.live(i).total();
      flags[i] |= kind.ordinal();
      if (source.directiveAt(i) != null) {
        flags[i] |= DIRECTIVE | ERASED;
      } else if (kind == TokenKind.COMMENT) {
        flags[i] |= ERASED;
      } else {
        flags[i] |=
            (live < file.readings().total() ? ERASED : 0) | (live > expanded[i] ? COMMON : 0);
      }
    }
    return flags;
  }
}
