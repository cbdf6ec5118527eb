package repomap.languages.c;

import java.util.List;
import repomap.languages.c.Head.Word;

/**
 * Decides which words of a declaration's head are its type and its name, and hides the others:
 * export macros, calling conventions, annotations, and macro statements that lack a semicolon.
 */
final class HeadRepair {
  private final Mask mask;
  private final Tokens tokens;
  private final Head head;
  private final List<Word> words;
  private final boolean continued;

  /** The words that stay; -1 for none. */
  private int type = -1;

  private int name = -1;
  private boolean typed;

  /** {@code continued} says that the type stands before this head. */
  HeadRepair(Mask mask, Head head, boolean continued) {
    this.mask = mask;
    this.tokens = mask.tokens;
    this.head = head;
    this.words = head.words;
    this.continued = continued;
    this.typed = head.typed || continued;
  }

  /** The word that names what is declared, or -1. */
  int name() {
    return name;
  }

  boolean hasType() {
    return typed || type >= 0;
  }

  /** Takes the head for that of a class or enum, if it can be one, and then picks its name. */
  boolean chooseClass() {
    if (head.tag < 0 || head.floor > head.beforeTag || head.group >= 0 || head.beforeArray >= 0) {
      return false;
    }
    for (int i = head.beforeTag; i < words.size(); i++) {
      Word word = words.get(i);
      boolean function =
          head.doubt(word) == Spelling.PLAIN || (i == words.size() - 1 && !opensEnumerators());
      if (word.isCall() && function && (i > head.beforeTag || head.hasParameters(word))) {
        return false;
      }
    }
    name = likeliest(head.beforeTag, words.size(), false);
    if (name >= 0 && head.doubt(words.get(name)) == Spelling.ANNOTATION && isReserved(name)) {
      name = -1;
    }
    return true;
  }

  private boolean opensEnumerators() {
    return tokens.is(head.tag, "enum")
        && tokens.is(head.end, Token.OPEN_BRACE)
        && tokens.is(head.end + 1, Token.NAME)
        && !tokens.is(tokens.after(head.end) - 2, Token.SEMICOLON);
  }

  /** Picks the type and the name. A function called as the token {@code className} has no type. */
  void choose(int className) {
    int floor = head.floor;
    if (head.tag >= 0 && head.beforeTag < words.size()) {
      type = tagName();
      floor = Math.max(floor, type + 1);
    }
    int limit = head.beforePointer < 0 ? words.size() : head.beforePointer;
    if (head.group >= 0) {
      chooseType(Math.min(limit, head.beforeGroup));
      return;
    }
    name = head.beforeArray > floor ? head.beforeArray - 1 : function(floor, className);
    if (name < 0) {
      chooseVariable(floor, limit);
      return;
    }
    Word word = words.get(name);
    if (word.special() || (word.isCall() && tokens.same(word.name(), className))) {
      typed = true;
    }
    chooseType(Math.min(limit, name));
    if (!hasType() && !word.isCall()) {
      type = name;
      name = -1;
    }
  }

  private int tagName() {
    int first = head.beforeTag;
    boolean annotated =
        first + 1 < words.size()
            && head.doubt(words.get(first)) > Spelling.PLAIN
            && (tokens.is(head.tag, "class") || head.doubt(words.get(first)) == Spelling.ANNOTATION)
            && (head.beforePointer < 0 || head.beforePointer > first + 1);
    return annotated && (tokens.is(head.tag, "class") || first + 2 < words.size())
        ? first + 1
        : first;
  }

  /** The word whose parentheses are the parameter list, or -1. */
  private int function(int floor, int className) {
    int best = -1;
    int bestScore = Integer.MIN_VALUE;
    for (int i = floor; i < words.size(); i++) {
      Word word = words.get(i);
      if (!word.isCall() || (i > floor && isShortWrapper(word))) {
        continue;
      }
      boolean constructs = word.special() || tokens.same(word.name(), className);
      boolean plain = constructs || head.doubt(word) == Spelling.PLAIN;
      boolean first = i == 0 && !typed && !constructs;
      boolean parameters = head.hasParameters(word);
      boolean annotates = !plain && !parameters && (continued || followsName(i, floor));
      if (annotates || (first && isFollowedByName(i))) {
        continue;
      }
      int score = (plain ? 2 : 0) + (parameters ? 2 : 0) - (first ? 1 : 0);
      if (score > bestScore || (score == 0 && bestScore == 0 && !typed && isMacroCall(0))) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  /** Whether the head has both a type and a plausible name before this word. */
  private boolean followsName(int word, int floor) {
    int before = word - 1;
    return before >= floor
        && (typed || before > 0)
        && !words.get(before).isCall()
        && head.doubt(words.get(before)) < Spelling.ANNOTATION;
  }

  private boolean isFollowedByName(int word) {
    return word + 1 < words.size()
        && !words.get(word + 1).isCall()
        && head.doubt(words.get(word + 1)) < Spelling.ANNOTATION;
  }

  private boolean isMacroCall(int word) {
    return words.get(word).isCall() && head.doubt(words.get(word)) > Spelling.PLAIN;
  }

  private void chooseVariable(int floor, int limit) {
    if (typed || head.beforePointer >= 0) {
      name = likeliest(floor, words.size(), false);
      chooseType(limit);
      boolean annotation =
          name >= 0 && isReserved(name) && head.doubt(words.get(name)) == Spelling.ANNOTATION;
      name = annotation ? -1 : name;
      return;
    }
    name = likeliest(Math.max(floor, 1), words.size(), false);
    if (name > 0 && name + 1 < words.size() && bothLookLikeMacros(name)) {
      name++;
    }
    chooseType(name < 0 ? words.size() : name);
  }

  /** Whether this is {@code API Type NAME} rather than {@code TYPE name ANNOTATION}. */
  private boolean bothLookLikeMacros(int middle) {
    Word next = words.get(middle + 1);
    return !next.isCall()
        && head.doubt(next) < Spelling.ANNOTATION
        && head.doubt(words.get(likeliest(0, middle, true))) > head.doubt(next);
  }

  private void chooseType(int limit) {
    if (typed) {
      return;
    }
    type = likeliest(0, limit, true);
    boolean macros =
        type >= 0
            && name >= 0
            && isMacroCall(name)
            && !head.hasParameters(words.get(name))
            && (words.get(type).isCall() || head.doubt(words.get(type)) == Spelling.ANNOTATION);
    type = macros ? -1 : type;
  }

  /** The least doubtful of some words, and the last of equals. */
  private int likeliest(int from, int to, boolean callsToo) {
    if (to == from + 1 && !words.get(from).isCall()) {
      return from;
    }
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int i = from; i < to; i++) {
      Word word = words.get(i);
      int doubt = head.doubt(word) + (word.isCall() ? Spelling.ANNOTATION : 0);
      boolean laterWins = callsToo || doubt != Spelling.MACRO + 1;
      if ((callsToo || !word.isCall()) && (doubt < least || (doubt == least && laterWins))) {
        best = i;
        least = doubt;
      }
    }
    return best;
  }

  private boolean isReserved(int word) {
    return tokens.text[tokens.start(words.get(word).name())] == '_';
  }

  /** Hides every word but the chosen ones, and returns where the parameters open, or -1. */
  int apply() {
    int parameters = name >= 0 && words.get(name).isCall() ? words.get(name).open() : -1;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      if (i == type && word.isCall()) {
        simplifyType(word);
      } else if (i == name + 1 && name >= 0 && parameters < 0 && wrapsParameters(word)) {
        mask.hide(word.from(), word.open());
        mask.erase(word.open(), word.open() + 1);
        mask.erase(word.to() - 1, word.to());
        parameters = word.open() + 1;
      } else if (i != type && i != name) {
        mask.hide(word.from(), word.to());
      }
    }
    if (head.group >= 0) {
      hideCallingConvention(head.group);
      parameters = tokens.after(head.group);
    }
    return tokens.is(parameters, Token.OPEN_PAREN) ? parameters : -1;
  }

  /** Whether it is the {@code OF((int a))} of code that also suits compilers without prototypes. */
  private boolean wrapsParameters(Word word) {
    return word.isCall()
        && tokens.is(word.open() + 1, Token.OPEN_PAREN)
        && tokens.after(word.open() + 1) == word.to() - 1;
  }

  /** {@code P_((int a))} has too few capitals for its name alone to show that it is a macro. */
  private boolean isShortWrapper(Word word) {
    return wrapsParameters(word) && tokens.text(word.name()).matches("_*[A-Z]?_*");
  }

  /** Leaves the argument of {@code EXPORT(type) f()}, and the name of {@code LIST_OF(type) x}. */
  private void simplifyType(Word word) {
    int close = word.to() - 1;
    boolean wrapsType =
        head.doubt(word) == Spelling.ANNOTATION
            && tokens.kind(word.open() + 1).isWord()
            && tokens.endOfItem(word.open() + 1, close) == close;
    if (wrapsType) {
      mask.hide(word.from(), word.open());
      mask.erase(word.open(), word.open() + 1);
      mask.erase(close, word.to());
    } else {
      mask.hide(word.open(), word.to());
    }
  }

  private void hideCallingConvention(int open) {
    for (int i = open + 1; tokens.is(i, Token.NAME); i++) {
      if (tokens.is(i + 1, Token.STAR) || tokens.is(i + 1, Token.NAME)) {
        mask.hide(i, i + 1);
      }
    }
  }
}
