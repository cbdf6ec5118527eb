package repomap.graph.rank;

/**
 * Strips English endings, so that {@code parse}, {@code parser} and {@code parsing} are one term.
 */
final class Stems {
  private static final String[] ENDINGS = {"ing", "ion", "ed", "er", "or"};
  private static final int SHORTEST = 3;

  private Stems() {}

  /** The hash of the stem of the first {@code length} letters, which are in lower case. */
  static int hash(char[] word, int length) {
    int end = length;
    if (end > SHORTEST + 1 && endsWith(word, end, "ies")) {
      return hash(word, end - 3, 'y');
    }
    if (end > SHORTEST && word[end - 1] == 's' && word[end - 2] != 's' && word[end - 2] != 'u') {
      end--;
    }
    for (String ending : ENDINGS) {
      if (end - ending.length() > SHORTEST && endsWith(word, end, ending)) {
        end -= ending.length();
        break;
      }
    }
    end -= end > SHORTEST && word[end - 1] == 'e' ? 1 : 0;
    end -= end > SHORTEST && word[end - 1] == word[end - 2] ? 1 : 0;
    return hash(word, end - 1, word[end - 1]);
  }

  private static int hash(char[] word, int length, char last) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = Terms.join(hash, word[i]);
    }
    return Terms.join(hash, last);
  }

  private static boolean endsWith(char[] word, int end, String ending) {
    for (int i = 1; i <= ending.length(); i++) {
      if (word[end - i] != ending.charAt(ending.length() - i)) {
        return false;
      }
    }
    return true;
  }
}
