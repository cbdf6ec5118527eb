package repomap.graph.rank;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.IntSet;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Trait;

/**
 * All that a query needs of one file's text, in a fraction of its size: how often each term stands
 * in the text and in the names of its symbols, which names it defines, and a Bloom filter of the
 * runs of two and three words. A pure function of the text, so it can be cached.
 */
public final class FileWords {

  /** The count of a definition term: a field weighs less than a symbol of any other kind. */
  static final int FIELD = 1;

  static final int SYMBOL = 3;

  private static final int HEADER_BYTES = 12;
  private static final int TERM_BYTES = 6;
  private static final int MAX_COUNT = 255;
  private static final int FILTER_HASHES = 4;

  private final byte[] bytes;
  private final int size;
  private final int filterStart;

  private FileWords(byte[] bytes) {
    this.bytes = bytes;
    this.size = buffer().getInt(0);
    this.filterStart = HEADER_BYTES + size * TERM_BYTES;
  }

  /** Takes over what {@link #bytes} gave; null if it is not of that form. */
  public static @Nullable FileWords read(byte[] bytes) {
    FileWords words = bytes.length > HEADER_BYTES ? new FileWords(bytes) : null;
    return words != null
            && words.size >= 0
            && HEADER_BYTES + (long) words.size * TERM_BYTES < bytes.length
            && Math.min(words.textLength(), words.namesLength()) >= 0
        ? words
        : null;
  }

  public static FileWords of(String text, List<Symbol> symbols) {
    Counter counter = new Counter();
    counter.scan(text);
    counter.inNames = true;
    for (Symbol symbol : symbols) {
      if (symbol.isListed()) {
        counter.define(symbol, owner(symbol, symbols));
      }
    }
    return counter.finish();
  }

  /** The last step before a symbol's own name, or empty. */
  static String owner(Symbol symbol, List<Symbol> symbols) {
    String qualifier = symbol.signature().qualifier();
    if (qualifier.isEmpty()) {
      return symbol.parent() == Symbol.FILE ? "" : symbols.get(symbol.parent()).name();
    }
    String[] steps = qualifier.replaceAll("<.*>", "").split("::|\\.", 0);
    return steps.length == 0 ? "" : steps[steps.length - 1];
  }

  public byte[] bytes() {
    return bytes;
  }

  /** How many terms the text has, repeats included. */
  int textLength() {
    return buffer().getInt(4);
  }

  int namesLength() {
    return buffer().getInt(8);
  }

  /** Its distinct terms; the counts go by the same index. */
  int[] terms() {
    int[] terms = new int[size];
    buffer().position(HEADER_BYTES).asIntBuffer().get(terms);
    return terms;
  }

  int inText(int index) {
    return bytes[HEADER_BYTES + size * 4 + index] & 0xff;
  }

  int inNames(int index) {
    return bytes[HEADER_BYTES + size * 5 + index] & 0xff;
  }

  /** Whether words stand side by side; wrongly true for about one run in forty. */
  boolean mayHaveRun(int run) {
    for (int i = 0; i < FILTER_HASHES; i++) {
      int bit = bit(run, i);
      if ((bytes[filterStart + (bit >> 3)] & 1 << (bit & 7)) == 0) {
        return false;
      }
    }
    return true;
  }

  private void addRun(int run) {
    for (int i = 0; i < FILTER_HASHES; i++) {
      int bit = bit(run, i);
      bytes[filterStart + (bit >> 3)] |= (byte) (1 << (bit & 7));
    }
  }

  private int bit(int run, int hash) {
    long spread = Integer.toUnsignedLong(Terms.join(run, hash));
    return (int) (spread * Math.min((bytes.length - filterStart) * 8L, Integer.MAX_VALUE) >>> 32);
  }

  private ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static final class Counter extends Terms {
    private final TermTable terms = new TermTable();
    private final IntSet runs = new IntSet();

    /** For each term its count in the text, then in names. */
    private int[] counts = new int[256];

    private final int[] lengths = new int[2];
    private int previous;
    private int previousPair;
    boolean inNames;

    @Override
    void part(int term, int start, int end) {
      int field = inNames ? 1 : 0;
      int at = slot(term) + field;
      counts[at]++;
      lengths[field]++;
    }

    @Override
    void word(int term, int start, int end) {
      part(term, start, end);
      if (!inNames) {
        runs.add(join(previousPair, term));
        previousPair = join(previous, term);
        runs.add(previousPair);
        previous = term;
      }
    }

    void define(Symbol symbol, String owner) {
      boolean isField = symbol.kind() == Kind.FIELD;
      if (!isField) {
        scan(symbol.name());
      }
      if (symbol.kind() == Kind.NAMESPACE || symbol.has(Trait.CONSTRUCTOR)) {
        // The class is what its bare name means.
        define(owner.isEmpty() ? symbol.name() : owner + "." + symbol.name(), FIELD);
        return;
      }
      define(symbol.name(), isField ? FIELD : SYMBOL);
      if (!owner.isEmpty()) {
        define(owner + "." + symbol.name(), SYMBOL);
      }
    }

    private void define(String name, int weight) {
      int at = slot(definition(name));
      counts[at] = Math.max(counts[at], weight);
    }

    private int slot(int term) {
      int at = terms.add(term) * 2;
      counts = at < counts.length ? counts : Arrays.copyOf(counts, at * 2);
      return at;
    }

    FileWords finish() {
      int[] allRuns = runs.toArray();
      ByteBuffer out =
          ByteBuffer.allocate(HEADER_BYTES + terms.size() * TERM_BYTES + allRuns.length + 1);
      out.order(ByteOrder.LITTLE_ENDIAN).putInt(terms.size()).putInt(lengths[0]).putInt(lengths[1]);
      for (int number = 0; number < terms.size(); number++) {
        out.putInt(terms.term(number));
      }
      for (int field = 0; field < 2; field++) {
        for (int number = 0; number < terms.size(); number++) {
          out.put((byte) Math.min(MAX_COUNT, counts[number * 2 + field]));
        }
      }
      FileWords words = new FileWords(out.array());
      for (int run : allRuns) {
        words.addRun(run);
      }
      return words;
    }
  }
}
