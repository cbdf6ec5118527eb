package repomap.languages.c;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides the comparisons in an {@code #if} whose sides a usual 64-bit build fixes. */
final class Comparisons {
  private static final Map<String, String> VALUES = new HashMap<>();

  static {
    String table =
        "CHAR_BIT=8 SCHAR_MAX=127 UCHAR_MAX=255 SHRT_MAX=32767 USHRT_MAX=65535 INT_MAX=0x7fffffff"
            + " UINT_MAX=0xffffffff LONG_MAX=0x7fffffffffffffff ULONG_MAX=0xffffffffffffffff"
            + " SIZE_MAX=0xffffffffffffffff UINTPTR_MAX=0xffffffffffffffff __WORDSIZE=64"
            + " UINT32_MAX=0xffffffff UINT64_MAX=0xffffffffffffffff __SIZEOF_POINTER__=8"
            + " __GNUC__=12 __STDC_VERSION__=201710 __cplusplus=201703 BYTE_ORDER=1234"
            + " __BYTE_ORDER=1234 __BYTE_ORDER__=1234 LITTLE_ENDIAN=1234 __LITTLE_ENDIAN=1234"
            + " __ORDER_LITTLE_ENDIAN__=1234 BIG_ENDIAN=4321 __BIG_ENDIAN=4321"
            + " __ORDER_BIG_ENDIAN__=4321";
    for (String entry : table.split(" ", -1)) {
      int cut = entry.indexOf('=');
      VALUES.put(entry.substring(0, cut), entry.substring(cut + 1));
    }
  }

  private static final Pattern INTEGER =
      Pattern.compile("(?:0[xX](\\p{XDigit}{1,16})|([1-9]\\d{0,18}|0))[uUlL]*");

  private Comparisons() {}

  /** Whether these tokens hold, on the scale of {@link Condition}. */
  static int guess(Tokens tokens, int from, int to) {
    Long left = to - from < 3 ? null : value(tokens.text(from));
    Long right = left == null ? null : value(tokens.text(to - 1));
    if (left == null || right == null) {
      return Condition.UNSURE;
    }
    int order = Long.compareUnsigned(left, right);
    return switch (tokens.text(from + 1, to - 1)) {
      case "==" -> likely(order == 0);
      case "!=" -> likely(order != 0);
      case "<" -> likely(order < 0);
      case "<=" -> likely(order <= 0);
      case ">" -> likely(order > 0);
      case ">=" -> likely(order >= 0);
      default -> Condition.UNSURE;
    };
  }

  private static int likely(boolean holds) {
    return holds ? Condition.LIKELY : Condition.UNLIKELY;
  }

  private static @Nullable Long value(String word) {
    Matcher number = INTEGER.matcher(VALUES.getOrDefault(word, word));
    if (!number.matches()) {
      return null;
    }
    return number.group(1) != null
        ? Long.parseUnsignedLong(number.group(1), 16)
        : Long.parseUnsignedLong(number.group(2));
  }
}
