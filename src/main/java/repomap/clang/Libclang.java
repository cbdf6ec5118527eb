package repomap.clang;

import static org.bytedeco.llvm.global.clang.CXError_Success;
import static org.bytedeco.llvm.global.clang.CXTranslationUnit_DetailedPreprocessingRecord;
import static org.bytedeco.llvm.global.clang.CXTranslationUnit_KeepGoing;
import static org.bytedeco.llvm.global.clang.clang_createIndex;
import static org.bytedeco.llvm.global.clang.clang_disposeString;
import static org.bytedeco.llvm.global.clang.clang_getCString;
import static org.bytedeco.llvm.global.clang.clang_parseTranslationUnit2;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.llvm.clang.CXIndex;
import org.bytedeco.llvm.clang.CXString;
import org.bytedeco.llvm.clang.CXTranslationUnit;
import org.bytedeco.llvm.clang.CXUnsavedFile;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;

/** The loaded library, with the compiler's built-in headers unpacked beside it. WorkerPool only. */
final class Libclang {
  private static final int OPTIONS =
      CXTranslationUnit_DetailedPreprocessingRecord | CXTranslationUnit_KeepGoing;

  /** Each round can reveal more files in a foreign encoding, included by those just converted. */
  private static final int MAX_CONVERSION_ROUNDS = 16;

  private final CXIndex index;
  private final String resourceFolder;

  private Libclang(CXIndex index, String resourceFolder) {
    this.index = index;
    this.resourceFolder = resourceFolder;
  }

  static Libclang load() throws IOException {
    String platform = Loader.getPlatform();
    File resources = Loader.cacheResource("/org/bytedeco/llvm/" + platform + "/lib/clang/20/");
    if (resources == null) {
      throw new IOException("this build of repomap has no libclang for " + platform);
    }
    return new Libclang(clang_createIndex(0, 0), resources.getAbsolutePath());
  }

  /** The innermost cause, which is where the system's loader names a missing library. */
  static String whyNot(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException
        ? "org.bytedeco:llvm is not on the class path"
        : cause instanceof IOException ? String.valueOf(cause.getMessage()) : cause.toString();
  }

  /** Parses the unit, and again with UTF-8 copies if some of its files are in another encoding. */
  TranslationUnit parse(CompileCommand command) {
    Path file = Path.of(command.file());
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new InputException(Files.exists(file) ? "not a readable file" : "no such file");
    }
    Map<String, byte[]> converted = new LinkedHashMap<>();
    ForeignEncodings.convert(command.file(), converted);
    for (int round = 1; ; round++) {
      long start = System.nanoTime();
      CXTranslationUnit parsed = parseOrFallBack(command, converted);
      TranslationUnit unit = new TranslationUnit(parsed, command, System.nanoTime() - start);
      if (round == MAX_CONVERSION_ROUNDS || !ForeignEncodings.convertMore(unit, converted)) {
        return unit;
      }
      unit.close();
    }
  }

  /** A cross compiler's processor flags make Clang give up; the source is readable without them. */
  private CXTranslationUnit parseOrFallBack(CompileCommand command, Map<String, byte[]> converted) {
    CXTranslationUnit unit = tryParse(command, command.flags(), converted);
    if (unit == null) {
      List<String> portable =
          command.flags().stream().filter(flag -> !flag.matches("-m.*|--target=.*")).toList();
      unit = portable.equals(command.flags()) ? null : tryParse(command, portable, converted);
    }
    if (unit == null) {
      throw new InputException("libclang refused the flags " + String.join(" ", command.flags()));
    }
    return unit;
  }

  private @Nullable CXTranslationUnit tryParse(
      CompileCommand command, List<String> flags, Map<String, byte[]> converted) {
    String[] arguments = arguments(command, flags).toArray(String[]::new);
    CXTranslationUnit unit = new CXTranslationUnit();
    PointerScope scope = new PointerScope();
    try (scope) {
      PointerPointer<BytePointer> argv = new PointerPointer<>(arguments.length);
      for (int i = 0; i < arguments.length; i++) {
        argv.put(i, cString(arguments[i]));
      }
      CXUnsavedFile unsaved = new CXUnsavedFile(Math.max(1L, converted.size()));
      long count = 0;
      for (Map.Entry<String, byte[]> file : converted.entrySet()) {
        unsaved.position(count++).Filename(cString(file.getKey()));
        unsaved.Contents(terminated(file.getValue())).Length(file.getValue().length);
      }
      int status =
          clang_parseTranslationUnit2(
              index,
              cString(command.file()),
              argv,
              arguments.length,
              unsaved.position(0),
              converted.size(),
              OPTIONS,
              unit);
      return status == CXError_Success ? unit : null;
    }
  }

  private List<String> arguments(CompileCommand command, List<String> flags) {
    List<String> arguments = new ArrayList<>();
    arguments.add("-resource-dir=" + resourceFolder);
    arguments.add("--no-default-config");
    arguments.add("-ferror-limit=0");
    arguments.add("-Wno-unknown-warning-option");
    arguments.add("-Qunused-arguments");
    if (Files.isDirectory(Path.of(command.directory()))) {
      arguments.add("-working-directory=" + command.directory());
    }
    for (String flag : flags) {
      if (flag.matches("-include[^-].*")) {
        // The driver would load a precompiled FILE.pch in place of the header.
        arguments.addAll(List.of("-Xclang", flag));
      } else {
        arguments.add(flag);
      }
    }
    return arguments;
  }

  private static BytePointer cString(String text) {
    return terminated(text.getBytes(StandardCharsets.UTF_8));
  }

  private static BytePointer terminated(byte[] bytes) {
    return new BytePointer(Arrays.copyOf(bytes, bytes.length + 1));
  }

  /** Takes over a string that libclang returned. */
  static String text(CXString string) {
    BytePointer bytes = clang_getCString(string);
    String text = bytes == null ? "" : new String(bytes.getStringBytes(), StandardCharsets.UTF_8);
    clang_disposeString(string);
    string.close();
    return text;
  }
}
