package repomap.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;

/** The fast backend: {@code src/main/c/shim.c}, where the build could compile it. */
final class ShimBackend implements Backend {
  /** What {@code scripts/build-shim} compiles. Looking for any other would open every jar. */
  private static final Set<String> REBUILT =
      Set.of("tree-sitter-javascript", "tree-sitter-python", "tree-sitter-typescript");

  private ShimBackend() {}

  /** Null where this build has no shim for this machine, or the machine cannot load it. */
  static @Nullable Backend tryLoad() {
    Path library = NativeLibraries.find(NativeLibraries.shimResource());
    if (library == null) {
      return null;
    }
    try {
      System.load(library.toString());
      return new ShimBackend();
    } catch (UnsatisfiedLinkError builtForAnotherSystem) {
      return null;
    }
  }

  @Override
  public String description() {
    return "fast (native shim, tree-sitter 0.25.1)";
  }

  @Override
  public Parser load(Grammar grammar) {
    Path optimised =
        REBUILT.contains(grammar.library())
            ? NativeLibraries.find(NativeLibraries.shimResource() + "-" + grammar.library())
            : null;
    Path library = optimised == null ? NativeLibraries.require(grammar.library()) : optimised;
    long language = open(library.toString(), grammar.entryPoint());
    if (language == 0) {
      throw new InputException(library + ": cannot load this grammar");
    }
    String[] kinds = new String[kindCount(language)];
    boolean[] named = new boolean[kinds.length];
    for (int kind = 0; kind < kinds.length; kind++) {
      kinds[kind] = kindName(language, kind);
      named[kind] = isNamed(language, kind);
    }
    List<String> fields = new ArrayList<>();
    for (String name; (name = fieldName(language, fields.size() + 1)) != null; ) {
      fields.add(name);
    }
    return new ShimParser(language, new Vocabulary(kinds, named, fields));
  }

  private record ShimParser(long language, Vocabulary vocabulary) implements Parser {
    @Override
    public int @Nullable [] parse(byte[] text, long millis) {
      return ShimBackend.parse(language, text, millis);
    }
  }

  private static native long open(String library, String entryPoint);

  private static native int @Nullable [] parse(long language, byte[] text, long millis);

  private static native int kindCount(long language);

  private static native String kindName(long language, int kind);

  private static native boolean isNamed(long language, int kind);

  private static native @Nullable String fieldName(long language, int field);
}
