package repomap.languages.c;

import java.util.Set;
import repomap.languages.c.Preprocessor.Include;
import repomap.syntax.Grammar;
import repomap.syntax.Query;

/** C or C++: which one a file is, and the grammar and query that read it. */
enum Dialect {
  C("c"),
  CPP("cpp");

  /** The extensions of files that are compiled on their own, and not meant to be included. */
  static final Set<String> UNITS = Set.of("c", "cc", "cpp", "cxx", "c++", "cu", "ino");

  private static final Grammar C_GRAMMAR = new Grammar("c");
  private static final Grammar CPP_GRAMMAR = new Grammar("cpp");
  private static final Query C_QUERY = Query.load("c");
  private static final Query CPP_QUERY = Query.load("c", "cpp");

  final String label;

  Dialect(String label) {
    this.label = label;
  }

  Grammar grammar() {
    return this == C ? C_GRAMMAR : CPP_GRAMMAR;
  }

  Query query() {
    return this == C ? C_QUERY : CPP_QUERY;
  }

  /** A {@code .h} is C++ if its text says so; so is a {@code .C}, which arrives in lower case. */
  static Dialect of(String extension, Preprocessor file) {
    if (extension.equals("c")) {
      return !file.testsForCpp && hasCppCode(file.code) ? CPP : C;
    }
    return !extension.equals("h") || hasCppCode(file.code) || includesCppLibrary(file) ? CPP : C;
  }

  private static boolean includesCppLibrary(Preprocessor file) {
    byte[] text = file.code.text;
    for (Include include : file.includes) {
      int at = include.end() - 1;
      while (at > include.start() && text[at] != '.') {
        at--;
      }
      if (text[at] == '<') {
        return true;
      }
    }
    return false;
  }

  private static boolean hasCppCode(Tokens code) {
    boolean inStruct = false;
    for (int i = 0; i < code.size(); i++) {
      if (isCppOnly(code, i)) {
        return true;
      }
      if (code.is(i, Token.OPEN_BRACE)) {
        if (inStruct && code.is(i - 1, Token.CLOSE_PAREN) && followsParameters(code, i)) {
          return true;
        }
        inStruct = code.is(i - 2, "struct") && code.is(i - 1, Token.NAME);
      }
      inStruct &= !code.is(i, Token.CLOSE_BRACE);
    }
    return false;
  }

  private static boolean followsParameters(Tokens code, int brace) {
    return code.is(brace - 2, Token.OPEN_PAREN) || code.is(brace + 1, Token.KEYWORD);
  }

  private static boolean isCppOnly(Tokens code, int i) {
    Token next = code.kind(i + 1);
    Token second = code.kind(i + 2);
    return switch (code.kind(i)) {
      case SCOPE -> code.is(i - 1, Token.NAME) && next == Token.NAME;
      case TEMPLATE -> next == Token.LESS && (second.startsType() || second == Token.GREATER);
      case NAMESPACE ->
          code.is(i - 1, "using")
              || (next == Token.OPEN_BRACE && !code.is(i - 1, Token.TAG))
              || (next == Token.NAME && second == Token.OPEN_BRACE && !code.is(i - 1, Token.TAG));
      case ACCESS -> next == Token.COLON && second.isWord() && code.is(i - 1, Token.OPEN_BRACE);
      case SPECIFIER -> next.startsType() && (code.is(i, "virtual") || code.is(i, "constexpr"));
      case QUALIFIER ->
          (next == Token.NAME && second == Token.AMPERSAND)
              || (code.is(i - 1, Token.CLOSE_PAREN)
                  && (next == Token.SEMICOLON || next == Token.OPEN_BRACE));
      case KEYWORD -> code.is(i, "using") && next == Token.NAME && second == Token.ASSIGN;
      case TAG -> next == Token.NAME && isCppClass(code, i);
      default -> false;
    };
  }

  private static boolean isCppClass(Tokens code, int tag) {
    Token after = code.kind(tag + 2);
    if (!code.is(tag, "class")) {
      return after == Token.COLON && code.is(tag, "struct") && code.kind(tag + 3).isWord();
    }
    Token next = after == Token.NAME ? code.kind(tag + 3) : after;
    return !code.is(tag - 1, "struct")
        && (next == Token.OPEN_BRACE || next == Token.COLON || after == Token.SEMICOLON);
  }
}
