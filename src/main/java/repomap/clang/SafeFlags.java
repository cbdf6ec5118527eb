package repomap.clang;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import repomap.source.SourceText;

/**
 * Reduces untrusted compiler flags to those that say how to read the source. It is a list of what
 * is allowed, so a flag that loads a plugin or writes a file is dropped however it is spelled.
 * Every flag comes out as one word, with its value joined to it.
 */
public final class SafeFlags {
  private static final int MAX_RESPONSE_FILES = 64;
  private static final long MAX_RESPONSE_BYTES = 4 << 20;

  /** Flags that take a folder, longest first where one begins another. */
  private static final List<String> FOLDER_FLAGS =
      List.of(
          "-isystem",
          "-iquote",
          "-idirafter",
          "-isysroot",
          "-iframework",
          "--sysroot=",
          "--gcc-toolchain=",
          "-I",
          "-F");

  private static final List<String> VALUE_FLAGS = List.of("-include", "-imacros", "-D", "-U");

  /** Other spellings of allowed flags, whose value is the next word or follows {@code =}. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "--include-directory", "-I",
          "--define-macro", "-D",
          "--undefine-macro", "-U",
          "--include", "-include",
          "--sysroot", "--sysroot=",
          "--std", "-std=",
          "-target", "--target=");

  private static final Map<String, String> MICROSOFT =
      Map.of("I", "-I", "D", "-D", "U", "-U", "FI", "-include", "external:I", "-isystem");

  /** Dropped flags whose value is the next word, which must not be read as a flag. */
  private static final Set<String> DROPPED_WITH_VALUE =
      Set.of(
          "-o",
          "-MF",
          "-MT",
          "-MQ",
          "-MJ",
          "-mllvm",
          "-Xlinker",
          "-Xassembler",
          "-Xanalyzer",
          "-include-pch",
          "-arch",
          "--param",
          "-load",
          "-plugin",
          "-add-plugin",
          "--config",
          "-isystem-after");

  private static final Pattern PLAIN =
      Pattern.compile(
          String.join(
              "|",
              "-(std|stdlib|-target)=[\\w+:.-]+",
              "-x(objective-)?c(\\+\\+)?(-header)?",
              "-(ansi|pthread|trigraphs|undef|nostdinc|nostdinc\\+\\+|nostdlibinc|pedantic|w)",
              "-O[0-3sgz]?",
              "-m(?!llvm|odule)[\\w+.-]+(=[\\w+.-]+)?",
              "-W(?!error)[\\w+-]+",
              "-f(no-)?(exceptions|cxx-exceptions|rtti|builtin|freestanding|hosted|blocks|openmp"
                  + "|(un)?signed-char|short-(enums|wchar)|ms-(extensions|compatibility)|declspec"
                  + "|char8_t|coroutines|gnu-keywords|gnu89-inline|operator-names|asm|pic|PIC|pie|PIE"
                  + "|delayed-template-parsing|dollars-in-identifiers|access-control|fast-math"
                  + "|sized-deallocation|aligned-(new|allocation)|objc-arc)",
              "-f(template-depth|constexpr-depth|constexpr-steps|bracket-depth|pack-struct)=\\d+"));

  private final Path directory;
  private final Consumer<Path> named;
  private final boolean microsoft;
  private final Consumer<String> warnings;
  private final Deque<String> pending;
  private final List<String> kept = new ArrayList<>();
  private int responseFiles;

  /** The flags of {@code cl.exe} are translated. {@code named} hears of each response file. */
  SafeFlags(
      List<String> words,
      Path directory,
      boolean microsoft,
      Consumer<String> warnings,
      Consumer<Path> named) {
    this.named = named;
    this.pending = new ArrayDeque<>(words);
    this.directory = directory;
    this.microsoft = microsoft;
    this.warnings = warnings;
  }

  /** The harmless ones among GCC-style flags, with folders made absolute. */
  public static List<String> of(List<String> words, Path directory, Consumer<String> warnings) {
    return new SafeFlags(words, directory, false, warnings, file -> {}).filter();
  }

  List<String> filter() {
    while (!pending.isEmpty()) {
      String word = pending.pop();
      try {
        if (word.indexOf('\0') < 0) {
          read(microsoft ? translate(word) : word);
        }
      } catch (InvalidPathException e) {
        warnings.accept("dropped a flag whose path is not valid: " + e.getReason());
      }
    }
    // For a graphics target, Clang would run a program to learn what "native" is.
    if (kept.stream().anyMatch(flag -> flag.startsWith("--target="))) {
      kept.removeIf(flag -> flag.startsWith("-m") && flag.endsWith("=native"));
    }
    return kept;
  }

  private void read(String word) {
    int equals = word.indexOf('=');
    String synonym = SYNONYMS.get(equals < 0 ? word : word.substring(0, equals));
    if (word.startsWith("@")) {
      readResponseFile(directory.resolve(word.substring(1)));
    } else if (word.startsWith("-Wp,")) {
      pushFront(List.of(word.substring(4).split(",")));
    } else if (DROPPED_WITH_VALUE.contains(word)) {
      value();
    } else if (synonym != null) {
      keep(synonym + (equals < 0 ? value() : word.substring(equals + 1)));
    } else if (word.equals("-x") || FOLDER_FLAGS.contains(word) || VALUE_FLAGS.contains(word)) {
      keep(word + value());
    } else {
      keep(word);
    }
  }

  /** The next word, seen through the wrapper of {@code -Xclang -include -Xclang FILE}. */
  private String value() {
    if ("-Xclang".equals(pending.peek()) || "-Xpreprocessor".equals(pending.peek())) {
      pending.pop();
    }
    return pending.isEmpty() ? "" : pending.pop();
  }

  private void keep(String flag) {
    for (String name : FOLDER_FLAGS) {
      if (hasValue(flag, name)) {
        kept.add(name + directory.resolve(flag.substring(name.length())));
        return;
      }
    }
    if (VALUE_FLAGS.stream().anyMatch(name -> hasValue(flag, name))
        || PLAIN.matcher(flag).matches()) {
      kept.add(flag);
    }
  }

  /** A value that begins with a dash could complete the name of another flag. */
  private static boolean hasValue(String flag, String name) {
    return flag.startsWith(name)
        && flag.length() > name.length()
        && "-@".indexOf(flag.charAt(name.length())) < 0
        && flag.chars().noneMatch(c -> c == 0 || c == '\n' || c == '\r');
  }

  private String translate(String word) {
    if (!word.startsWith("/") && !word.startsWith("-")) {
      return word;
    }
    String bare = word.substring(1);
    for (Map.Entry<String, String> flag : MICROSOFT.entrySet()) {
      if (bare.startsWith(flag.getKey())) {
        return flag.getValue() + bare.substring(flag.getKey().length());
      }
    }
    if (bare.startsWith("std:")) {
      return "-std=" + bare.substring(4).replace("latest", "23");
    }
    return bare.equals("TP") ? "-xc++" : "";
  }

  private void readResponseFile(Path file) {
    named.accept(file);
    try {
      if (++responseFiles > MAX_RESPONSE_FILES) {
        throw new IOException("more than " + MAX_RESPONSE_FILES + " response files in one command");
      }
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_RESPONSE_BYTES) {
        throw new IOException("not a regular file of at most 4 MiB");
      }
      pushFront(CommandLines.split(SourceText.text(Files.readAllBytes(file))));
    } catch (IOException e) {
      warnings.accept(file + ": response file left out: " + e.getMessage());
    }
  }

  private void pushFront(List<String> words) {
    for (int i = words.size() - 1; i >= 0; i--) {
      pending.push(words.get(i));
    }
  }
}
