package repomap.languages.c;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells keywords from names, straight from a file's bytes. */
final class Keywords {
  private record Keyword(byte[] spelling, Token token, boolean cppOnly) {}

  private static final @Nullable Keyword[] TABLE = new Keyword[1024];

  static {
    add(Token.PRIMITIVE, "void char short int long float double signed unsigned bool _Bool", "");
    add(Token.PRIMITIVE, "", "auto");
    add(Token.TAG, "struct union enum", "class");
    add(Token.QUALIFIER, "const volatile", "typename");
    add(Token.SPECIFIER, "static extern inline register", "virtual explicit friend mutable");
    add(Token.SPECIFIER, "", "constexpr consteval constinit");
    add(Token.TYPEDEF, "typedef", "");
    add(Token.ATTRIBUTE, "__attribute__ __attribute __declspec alignas _Alignas _Pragma", "");
    add(Token.ATTRIBUTE, "__pragma asm __asm __asm__ static_assert _Static_assert", "");
    add(Token.NOISE, "__extension__ _Noreturn restrict __restrict __restrict__ __inline", "export");
    add(Token.NOISE, "__inline__ __forceinline __volatile__ __signed__ _Complex __thread", "");
    add(Token.NOISE, "thread_local _Thread_local _Nullable _Nonnull __cdecl __stdcall", "Q_EMIT");
    add(Token.TYPEOF, "typeof __typeof __typeof__ typeof_unqual __decltype", "");
    add(Token.DECLTYPE, "", "decltype");
    add(Token.ELSE, "else do", "");
    add(Token.TEMPLATE, "", "template");
    add(Token.NAMESPACE, "", "namespace");
    add(Token.ACCESS, "", "public protected private");
    add(Token.OPERATOR, "", "operator");
    add(Token.TRAILER, "", "noexcept throw try");
    add(Token.KEYWORD, "if for while switch case default break continue return goto", "");
    add(
        Token.KEYWORD,
        "sizeof alignof _Alignof __alignof__ defined",
        "using new delete this catch requires concept");
    add(Token.KEYWORD, "", "co_await co_return co_yield and or not xor bitand bitor compl");
  }

  private Keywords() {}

  private static void add(Token token, String common, String cppOnly) {
    for (boolean cpp : new boolean[] {false, true}) {
      for (String word : (cpp ? cppOnly : common).split(" ", -1)) {
        byte[] spelling = word.getBytes(US_ASCII);
        if (spelling.length > 0) {
          TABLE[slot(spelling, 0, spelling.length)] = new Keyword(spelling, token, cpp);
        }
      }
    }
  }

  /** What a word is in C++, or else in C. */
  static Token classify(byte[] text, int start, int end, boolean cpp) {
    Keyword keyword = TABLE[slot(text, start, end)];
    return keyword == null || (keyword.cppOnly() && !cpp) ? Token.NAME : keyword.token();
  }

  /** The slot that holds this word, or the free one where it belongs. */
  private static int slot(byte[] text, int start, int end) {
    int slot = (text[start] * 131 + text[end - 1] * 17 + (end - start) * 61) & (TABLE.length - 1);
    for (Keyword known; (known = TABLE[slot]) != null; slot = (slot + 1) & (TABLE.length - 1)) {
      if (Arrays.equals(text, start, end, known.spelling(), 0, known.spelling().length)) {
        break;
      }
    }
    return slot;
  }
}
