package repomap.symdb.preprocessor;

import java.io.File;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import repomap.clang.Inclusion;

/** The macros whose value the compiler works out at each use, for one reading of a file. */
final class BuiltInMacros {
  private final Inclusion reading;
  private final IntSupplier counter;
  private String quotedName;
  private int lineShift;

  BuiltInMacros(Inclusion reading, IntSupplier counter) {
    this.reading = reading;
    this.counter = counter;
    this.quotedName = quote(reading.file().spelling());
  }

  /** Obeys {@code #line}, given its expanded operands and the physical line that follows it. */
  void renumber(List<Token> operands, int nextLine) {
    if (!operands.isEmpty() && operands.get(0).text().matches("\\d{1,9}")) {
      lineShift = Integer.parseInt(operands.get(0).text()) - nextLine;
      quotedName = operands.size() > 1 ? operands.get(1).text() : quotedName;
    }
  }

  @Nullable Lexeme valueOf(Token token) {
    return switch (token.text()) {
      case "__LINE__" -> number(token.line() + lineShift);
      case "__COUNTER__" -> number(counter.getAsInt());
      case "__INCLUDE_LEVEL__" -> number(reading.depth());
      case "__FILE__" -> string(quotedName);
      case "__FILE_NAME__" -> string(quotedName.replaceFirst("^\".*[/\\\\]", "\""));
      case "__BASE_FILE__" -> string(quote(mainFile(reading)));
      case "__DATE__" -> time("MMM ppd yyyy", System.currentTimeMillis());
      case "__TIME__" -> time("HH:mm:ss", System.currentTimeMillis());
      case "__TIMESTAMP__" ->
          time("EEE MMM ppd HH:mm:ss yyyy", new File(reading.file().path()).lastModified());
      default -> null;
    };
  }

  private static String mainFile(Inclusion reading) {
    return reading.parent() == null ? reading.file().spelling() : mainFile(reading.parent());
  }

  private static Lexeme time(String pattern, long millis) {
    LocalDateTime time =
        LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneId.systemDefault());
    return string(quote(DateTimeFormatter.ofPattern(pattern, Locale.US).format(time)));
  }

  private static Lexeme number(int value) {
    return Lexeme.madeUp(TokenKind.NUMBER, Integer.toString(value));
  }

  private static Lexeme string(String quoted) {
    return Lexeme.madeUp(TokenKind.STRING, quoted);
  }

  private static String quote(String text) {
    return '"' + Substitution.escape(text) + '"';
  }
}
