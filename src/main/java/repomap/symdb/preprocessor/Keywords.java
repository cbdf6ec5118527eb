package repomap.symdb.preprocessor;

import java.util.Set;
import repomap.model.Texts;

/** The reserved words of C23, and those that C++23 adds. */
final class Keywords {
  private static final Set<String> C =
      Texts.words(
          """
          _Alignas _Alignof _Atomic _BitInt _Bool _Complex _Generic _Noreturn _Static_assert
          _Thread_local alignas alignof asm auto bool break case char const constexpr continue
          default do double else enum extern false float for goto if inline int long nullptr
          register restrict return short signed sizeof static static_assert struct switch
          thread_local true typedef typeof typeof_unqual union unsigned void volatile while
          """);
  private static final Set<String> CPP =
      Texts.words(
          """
          and and_eq bitand bitor catch char16_t char32_t char8_t class co_await co_return co_yield
          compl concept const_cast consteval constinit decltype delete dynamic_cast explicit export
          friend mutable namespace new noexcept not not_eq operator or or_eq private protected
          public reinterpret_cast requires static_cast template this throw try typeid typename
          using virtual wchar_t xor xor_eq
          """);

  private Keywords() {}

  static boolean contains(String word, boolean cpp) {
    return C.contains(word) || (cpp && CPP.contains(word));
  }
}
