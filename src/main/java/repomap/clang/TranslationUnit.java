package repomap.clang;

import static org.bytedeco.llvm.global.clang.CXDiagnostic_Warning;
import static org.bytedeco.llvm.global.clang.CXToken_Comment;
import static org.bytedeco.llvm.global.clang.clang_Location_isInSystemHeader;
import static org.bytedeco.llvm.global.clang.clang_disposeDiagnostic;
import static org.bytedeco.llvm.global.clang.clang_disposeTokens;
import static org.bytedeco.llvm.global.clang.clang_disposeTranslationUnit;
import static org.bytedeco.llvm.global.clang.clang_getDiagnosticInSet;
import static org.bytedeco.llvm.global.clang.clang_getDiagnosticLocation;
import static org.bytedeco.llvm.global.clang.clang_getDiagnosticOption;
import static org.bytedeco.llvm.global.clang.clang_getDiagnosticSetFromTU;
import static org.bytedeco.llvm.global.clang.clang_getDiagnosticSeverity;
import static org.bytedeco.llvm.global.clang.clang_getDiagnosticSpelling;
import static org.bytedeco.llvm.global.clang.clang_getExpansionLocation;
import static org.bytedeco.llvm.global.clang.clang_getFileContents;
import static org.bytedeco.llvm.global.clang.clang_getFileLocation;
import static org.bytedeco.llvm.global.clang.clang_getFileName;
import static org.bytedeco.llvm.global.clang.clang_getLocationForOffset;
import static org.bytedeco.llvm.global.clang.clang_getNumDiagnosticsInSet;
import static org.bytedeco.llvm.global.clang.clang_getRange;
import static org.bytedeco.llvm.global.clang.clang_getSpellingLocation;
import static org.bytedeco.llvm.global.clang.clang_getTokenKind;
import static org.bytedeco.llvm.global.clang.clang_getTokenLocation;
import static org.bytedeco.llvm.global.clang.clang_getTokenSpelling;
import static org.bytedeco.llvm.global.clang.clang_getTranslationUnitCursor;
import static org.bytedeco.llvm.global.clang.clang_tokenize;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.SizeTPointer;
import org.bytedeco.llvm.clang.CXDiagnostic;
import org.bytedeco.llvm.clang.CXDiagnosticSet;
import org.bytedeco.llvm.clang.CXFile;
import org.bytedeco.llvm.clang.CXSourceLocation;
import org.bytedeco.llvm.clang.CXSourceRange;
import org.bytedeco.llvm.clang.CXToken;
import org.bytedeco.llvm.clang.CXTranslationUnit;
import org.jspecify.annotations.Nullable;

/** A parsed unit, as a {@link ClangJob} sees it. Its cursors and types die with it. */
public final class TranslationUnit implements AutoCloseable {
  private static final byte[] MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  private final CXTranslationUnit handle;
  private final CompileCommand command;
  private final long parseNanos;
  private final Map<Long, InputFile> files = new HashMap<>();
  private final Map<InputFile, CXFile> handles = new HashMap<>();
  private final Map<InputFile, byte[]> contents = new HashMap<>();
  private final int[] line = new int[1];
  private final int[] column = new int[1];
  private final int[] offset = new int[1];
  private @Nullable List<Inclusion> inclusions;
  private @Nullable List<Cursor> topLevel;

  TranslationUnit(CXTranslationUnit handle, CompileCommand command, long parseNanos) {
    this.handle = handle;
    this.command = command;
    this.parseNanos = parseNanos;
  }

  public CompileCommand command() {
    return command;
  }

  public double parseSeconds() {
    return parseNanos / 1e9;
  }

  /**
   * The macro definitions, macro uses and includes of the unit, then its outermost declarations.
   */
  public List<Cursor> topLevel() {
    if (topLevel == null) {
      topLevel = new Cursor(this, clang_getTranslationUnitCursor(handle)).children();
    }
    return topLevel;
  }

  /** Every reading of a file in the order that it began; the main file is first. */
  public List<Inclusion> inclusions() {
    if (inclusions == null) {
      inclusions = Inclusions.of(this);
    }
    return inclusions;
  }

  public InputFile mainFile() {
    return inclusions().get(0).file();
  }

  /** The distinct files read, the main file first. */
  public List<InputFile> files() {
    return inclusions().stream().map(Inclusion::file).distinct().toList();
  }

  /** The bytes that the compiler read, which is what offsets count. */
  public byte[] contents(InputFile file) {
    return contents.computeIfAbsent(file, this::copyContents);
  }

  /** The identifier that starts at a place; empty if none does. */
  public String identifierAt(Place place) {
    byte[] text = contents(place.file());
    int start = Math.min(place.offset(), text.length);
    int end = start;
    while (end < text.length && (text[end] < 0 || isWordCharacter((char) text[end]))) {
      end++;
    }
    return new String(text, start, end - start, StandardCharsets.UTF_8);
  }

  private static boolean isWordCharacter(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private byte[] copyContents(InputFile file) {
    CXFile found = handles.get(file);
    try (SizeTPointer size = new SizeTPointer(1)) {
      BytePointer text = found == null ? null : clang_getFileContents(handle, found, size);
      if (text == null) {
        return new byte[0];
      }
      byte[] bytes = new byte[Math.toIntExact(size.get())];
      text.get(bytes);
      return bytes;
    }
  }

  /** Warnings and errors, without their notes. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>();
    CXDiagnosticSet set = clang_getDiagnosticSetFromTU(handle);
    for (int i = 0, count = clang_getNumDiagnosticsInSet(set); i < count; i++) {
      CXDiagnostic found = clang_getDiagnosticInSet(set, i);
      int severity = clang_getDiagnosticSeverity(found) - CXDiagnostic_Warning;
      if (severity >= 0) {
        all.add(
            new Diagnostic(
                written(clang_getDiagnosticLocation(found)),
                Diagnostic.Severity.values()[severity],
                Libclang.text(clang_getDiagnosticSpelling(found)),
                Libclang.text(clang_getDiagnosticOption(found, null))));
      }
      clang_disposeDiagnostic(found);
    }
    return all;
  }

  CXTranslationUnit handle() {
    return handle;
  }

  /** For what a macro made, the place of the outermost macro use. */
  Place expansion(CXSourceLocation location) {
    CXFile file = new CXFile();
    clang_getExpansionLocation(location, file, line, column, offset);
    return place(file);
  }

  /** The same, but a macro's argument keeps the place where it is written. */
  Place written(CXSourceLocation location) {
    CXFile file = new CXFile();
    clang_getFileLocation(location, file, line, column, offset);
    return place(file);
  }

  /** Where the characters stand, inside a macro's definition if need be. */
  Place spelling(CXSourceLocation location) {
    CXFile file = new CXFile();
    clang_getSpellingLocation(location, file, line, column, offset);
    return place(file);
  }

  private Place place(CXFile file) {
    InputFile found = file(file);
    int mark = line[0] == 1 && column[0] > MARK.length && hasMark(found) ? MARK.length : 0;
    return new Place(found, line[0], column[0] - mark, offset[0]);
  }

  /** Clang counts a byte-order mark among the columns of the first line. */
  private boolean hasMark(InputFile file) {
    byte[] text = contents(file);
    return text.length >= MARK.length && Arrays.equals(text, 0, MARK.length, MARK, 0, MARK.length);
  }

  InputFile file(CXFile file) {
    return file.isNull()
        ? InputFile.BUILT_IN
        : files.computeIfAbsent(file.address(), address -> describe(file));
  }

  private InputFile describe(CXFile file) {
    String spelling = Libclang.text(clang_getFileName(file));
    String path = RealPaths.of(Path.of(command.directory()).resolve(spelling)).toString();
    boolean system =
        clang_Location_isInSystemHeader(clang_getLocationForOffset(handle, file, 0)) != 0;
    InputFile described = new InputFile(path, spelling, system);
    handles.put(described, file);
    return described;
  }

  String text(Place start, Place end) {
    CXFile file = handles.get(start.file());
    if (!end.file().equals(start.file()) || end.offset() <= start.offset()) {
      return "";
    }
    return text(
        clang_getRange(
            clang_getLocationForOffset(handle, file, start.offset()),
            clang_getLocationForOffset(handle, file, end.offset())));
  }

  /** The tokens of a range without comments, one space apart wherever the source parts them. */
  String text(CXSourceRange range) {
    CXToken tokens = new CXToken(null);
    int[] count = new int[1];
    clang_tokenize(handle, range, tokens, count);
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (int i = 0; i < count[0]; i++) {
      if (clang_getTokenKind(tokens.position(i)) != CXToken_Comment) {
        String token = Libclang.text(clang_getTokenSpelling(handle, tokens));
        int start = clang_getTokenLocation(handle, tokens).int_data();
        text.append(text.isEmpty() || start == end ? "" : " ").append(token);
        end = start + token.getBytes(StandardCharsets.UTF_8).length;
      }
    }
    if (count[0] > 0) {
      clang_disposeTokens(handle, tokens.position(0), count[0]);
    }
    return text.toString();
  }

  @Override
  public void close() {
    clang_disposeTranslationUnit(handle);
  }
}
