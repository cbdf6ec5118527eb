package repomap.symdb.preprocessor;

import static org.bytedeco.llvm.global.clang.CXCursor_MacroDefinition;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import repomap.clang.Cursor;
import repomap.clang.InputFile;
import repomap.clang.TranslationUnit;

/** The macros in force at one moment of a unit. */
final class MacroTable {
  private final Map<String, Macro> macros = new HashMap<>();
  private final Map<String, Deque<Optional<Macro>>> pushed = new HashMap<>();

  /** What the compiler and the command line define before the first line is read. */
  static MacroTable predefined(TranslationUnit unit) {
    Map<String, Boolean> byFlags = definedByFlags(unit.command().flags());
    MacroTable table = new MacroTable();
    for (Cursor cursor : unit.topLevel()) {
      if (cursor.kind() == CXCursor_MacroDefinition && cursor.place().file().isBuiltIn()) {
        Boolean defined = byFlags.get(cursor.spelling());
        if (defined == null || defined) {
          table.define(Lexer.lex(cursor.text(), false), InputFile.BUILT_IN, defined == null);
        }
      }
    }
    return table;
  }

  /** For each name after {@code -D} or {@code -U}, whether the last of them defines it. */
  private static Map<String, Boolean> definedByFlags(List<String> flags) {
    Map<String, Boolean> defined = new HashMap<>();
    for (String flag : flags) {
      if (flag.startsWith("-D") || flag.startsWith("-U")) {
        defined.put(flag.substring(2).replaceFirst("[=(].*", ""), flag.startsWith("-D"));
      }
    }
    return defined;
  }

  @Nullable Macro get(String name) {
    return macros.get(name);
  }

  void define(List<Lexeme> words, InputFile file, boolean system) {
    Macro macro = Macro.parse(words, file, system);
    if (macro != null) {
      macros.put(macro.name(), macro);
    }
  }

  void undefine(List<Lexeme> words) {
    if (!words.isEmpty()) {
      macros.remove(words.get(0).text());
    }
  }

  /** Obeys {@code push_macro("X")} and {@code pop_macro("X")}; other pragmas define nothing. */
  void pragma(List<Lexeme> words) {
    if (words.size() < 3 || words.get(2).kind() != TokenKind.STRING) {
      return;
    }
    String name = words.get(2).text().replace("\"", "");
    Deque<Optional<Macro>> stack = pushed.computeIfAbsent(name, unused -> new ArrayDeque<>());
    if (words.get(0).is("push_macro")) {
      stack.push(Optional.ofNullable(macros.get(name)));
    } else if (words.get(0).is("pop_macro") && !stack.isEmpty()) {
      macros.remove(name);
      stack.pop().ifPresent(macro -> macros.put(name, macro));
    }
  }
}
