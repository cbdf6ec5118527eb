package repomap.graph.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import repomap.model.Texts;

/**
 * A query's text as weighted terms: its words and their parts, its runs of two and three words, and
 * the names that it writes as code. The first line, which is a report's title, weighs most.
 */
final class Query {
  /** What a term stands for. */
  enum Form {
    WORD,
    PAIR,
    TRIPLE,
    /** A name, to be found among the definitions. */
    NAME,
    /** A member's name after its owner's. */
    QUALIFIED_NAME
  }

  /** One distinct term. */
  static final class Term {
    final Form form;
    final String text;

    /** The number of the term that it ends with: a word, or for a triple a pair. */
    int last = -1;

    /** The numbers of the runs that begin with this word or pair and are one word longer. */
    final List<Integer> longer = new ArrayList<>(0);

    private int count;
    private boolean inTitle;
    private boolean isFiller;

    private Term(Form form, String text) {
      this.form = form;
      this.text = text;
    }

    /** Repeats add less and less. */
    double weight() {
      return (isFiller ? FILLER_WEIGHT : 1)
          * (count * (REPEATS + 1) / (count + REPEATS) + (inTitle ? TITLE : 0));
    }
  }

  private static final double REPEATS = 3;
  private static final double TITLE = 4;
  private static final double FILLER_WEIGHT = 0.1;

  /** In a query of so few words, any of them may be a name. */
  private static final int FEW_WORDS = 3;

  /** Words that are rare in code, and so would look telling, but are in every sentence. */
  private static final Set<String> FILLERS =
      Texts.words(
          "a about also am an and are as at be been but by can could did do does doesn don for from had has have how"
              + " i if in into is it its me my no not of on or our please s should so some t than that the their"
              + " then there these they this to us was we were what when where which while who why will with would you");

  final String text;
  private final TermTable table = new TermTable();
  private final List<Term> terms = new ArrayList<>();
  private final int titleEnd;

  Query(String query) {
    text = query.strip().replace("\r\n", "\n").replace('\r', '\n');
    titleEnd = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n');
    new Reader().scan(text);
  }

  /** Whether the title speaks of tests. */
  boolean asksForTests() {
    int tests = find(Stems.hash("test".toCharArray(), 4));
    return tests >= 0 && term(tests).inTitle;
  }

  String title() {
    return text.substring(0, titleEnd);
  }

  int size() {
    return terms.size();
  }

  Term term(int number) {
    return terms.get(number);
  }

  int hash(int number) {
    return table.term(number);
  }

  /** The number of the term with this hash, or -1. */
  int find(int hash) {
    return table.find(hash);
  }

  private int add(int hash, Form form, String written, int start) {
    int number = table.add(hash);
    if (number == terms.size()) {
      terms.add(new Term(form, written));
      term(number).isFiller = true;
    }
    Term term = term(number);
    term.count++;
    term.inTitle |= start < titleEnd;
    term.isFiller &= form == Form.WORD && FILLERS.contains(written.toLowerCase(Locale.ROOT));
    return number;
  }

  private final class Reader extends Terms {
    private final boolean isShort = text.split("\\s+", FEW_WORDS + 1).length <= FEW_WORDS;
    private int previous = -1;
    private int previousPair = -1;
    private String previousText = "";
    private int previousEnd;
    private boolean hasParts;

    @Override
    void part(int term, int start, int end) {
      add(term, Form.WORD, text.substring(start, end), start);
      hasParts = true;
    }

    @Override
    void word(int term, int start, int end) {
      String written = text.substring(start, end);
      int number = add(term, Form.WORD, written, start);
      int pair = previous < 0 ? -1 : addRun(Form.PAIR, previous, number, written, start);
      if (previousPair >= 0) {
        addRun(Form.TRIPLE, previousPair, pair, written, start);
      }
      previousPair = pair;
      boolean isMember = previous >= 0 && isJoint(previousEnd, start);
      if (isMember) {
        String qualified = previousText + "." + written;
        term(add(definition(qualified), Form.QUALIFIED_NAME, qualified, start)).last = number;
      }
      if (isMember || isShort || hasParts || looksLikeCode(start, end)) {
        term(add(definition(written), Form.NAME, written, start)).last = number;
      }
      previous = number;
      previousText = written;
      previousEnd = end;
      hasParts = false;
    }

    private int addRun(Form form, int head, int tail, String written, int start) {
      int word = form == Form.PAIR ? tail : term(tail).last;
      int run = add(join(hash(head), hash(word)), form, term(head).text + " " + written, start);
      term(run).isFiller = term(head).isFiller && term(tail).isFiller;
      if (term(run).last < 0) {
        term(run).last = tail;
        term(head).longer.add(run);
      }
      return run;
    }

    private boolean isJoint(int start, int end) {
      return end - start <= 2 && List.of(".", "::", "#", "->").contains(text.substring(start, end));
    }

    /** A call, a quoted or qualifying name, or a capital in mid-sentence. */
    private boolean looksLikeCode(int start, int end) {
      char after = end < text.length() ? text.charAt(end) : ' ';
      boolean qualifies =
          text.startsWith("::", end)
              || (after == '.'
                  && end + 1 < text.length()
                  && Character.isJavaIdentifierStart(text.charAt(end + 1)));
      boolean beginsSentence =
          start == 0 || text.charAt(start - 1) == '\n' || text.startsWith(". ", start - 2);
      return after == '('
          || after == '`'
          || qualifies
          || text.charAt(start) == '_'
          || (Character.isUpperCase(text.charAt(start))
              && !beginsSentence
              && !text.startsWith("I ", start));
    }
  }
}
