package repomap.symdb;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import repomap.symdb.preprocessor.Directive;
import repomap.symdb.preprocessor.LexedFile;
import repomap.symdb.preprocessor.LexedFile.Branch;
import repomap.symdb.preprocessor.Lexeme;
import repomap.symdb.preprocessor.TokenKind;

/**
 * Pairs round, square and curly brackets. Both branches of a conditional may open the same block,
 * so there are three separate streams: the code with each conditional's first taken branch, all its
 * other branches, and each directive.
 */
final class Brackets {
  static final int NONE = -1;

  private static final List<String> OPENERS = List.of("(", "[", "{", "<:", "<%");
  private static final List<String> CLOSERS = List.of(")", "]", "}", ":>", "%>");

  /** How many unclosed brackets a closer looks past for its partner. */
  private static final int MAX_UNCLOSED = 8;

  private final List<Lexeme> lexemes;
  private final int[] partners;

  private Brackets(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
    this.partners = new int[lexemes.size()];
    Arrays.fill(partners, NONE);
  }

  /** For each lexeme the index of its partner, or {@link #NONE}. */
  static int[] match(StoredFile file) {
    LexedFile source = file.source();
    Brackets brackets = new Brackets(source.lexemes());
    boolean[] aside = otherBranches(file);
    Deque<Integer> code = new ArrayDeque<>();
    Deque<Integer> others = new ArrayDeque<>();
    Deque<Integer> inDirective = new ArrayDeque<>();
    for (int i = 0; i < aside.length; i++) {
      Directive directive = source.directiveAt(i);
      if (directive != null && directive.first() == i) {
        inDirective.clear();
      }
      brackets.feed(i, directive != null ? inDirective : aside[i] ? others : code);
    }
    return brackets.partners;
  }

  private static boolean[] otherBranches(StoredFile file) {
    boolean[] aside = new boolean[file.source().lexemes().size()];
    Set<Integer> decided = new HashSet<>();
    for (Branch branch : file.source().branches()) {
      boolean isFirstTaken = file.taken(branch).total() > 0 && decided.add(branch.group());
      if (!isFirstTaken && !aside[branch.opener().first()]) {
        Arrays.fill(aside, branch.opener().end(), branch.closer().first(), true);
      }
    }
    return aside;
  }

  private void feed(int index, Deque<Integer> open) {
    Lexeme lexeme = lexemes.get(index);
    if (lexeme.kind() != TokenKind.PUNCTUATOR) {
      return;
    }
    int closes = CLOSERS.indexOf(lexeme.text());
    if (OPENERS.contains(lexeme.text())) {
      open.push(index);
    } else if (closes >= 0) {
      open.stream()
          .limit(MAX_UNCLOSED)
          .filter(opener -> lexemes.get(opener).text().equals(OPENERS.get(closes)))
          .findFirst()
          .ifPresent(opener -> pair(opener, index, open));
    }
  }

  private void pair(int opener, int closer, Deque<Integer> open) {
    partners[opener] = closer;
    partners[closer] = opener;
    while (!open.isEmpty() && open.element() >= opener) {
      open.pop();
    }
  }
}
