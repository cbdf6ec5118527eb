package repomap.refine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import repomap.clang.Cursor;
import repomap.clang.InputFile;
import repomap.clang.Place;
import repomap.clang.RealPaths;
import repomap.clang.TranslationUnit;
import repomap.model.Position;
import repomap.model.Range;
import repomap.refine.Verdicts.Site;

/** Translates Clang's places, which count bytes in absolute paths, to the map's. Workers only. */
final class Sites {
  private final TranslationUnit unit;
  private final Path root;
  private final Map<InputFile, String> paths = new HashMap<>();
  private final Map<InputFile, Boolean> isAscii = new HashMap<>();

  Sites(TranslationUnit unit, Path root) {
    this.unit = unit;
    this.root = root;
  }

  /** Relative to the root; empty for a file outside it. */
  String path(InputFile file) {
    return paths.computeIfAbsent(
        file,
        unused ->
            !file.isBuiltIn() && Path.of(file.path()).startsWith(root)
                ? RealPaths.display(root, file.path())
                : "");
  }

  Position position(Place place) {
    int column = place.column();
    if (!isAscii.computeIfAbsent(place.file(), this::isAscii)) {
      byte[] text = unit.contents(place.file());
      for (int at = Math.max(0, place.offset() - place.column() + 1);
          at < Math.min(place.offset(), text.length);
          at++) {
        column -= (text[at] & 0xc0) == 0x80 ? 1 : 0;
      }
    }
    return new Position(place.line(), column);
  }

  /** Empty for a declaration outside the root. */
  Optional<Site> of(Cursor declaration) {
    Place place = declaration.writtenPlace();
    String path = path(place.file());
    return path.isEmpty()
        ? Optional.empty()
        : Optional.of(new Site(path, position(place), name(declaration)));
  }

  /** A macro can write {@code typedef struct {...} name}, whose one row is the struct's. */
  private static String name(Cursor declaration) {
    String name = declaration.name();
    boolean borrows =
        name.isEmpty() && declaration.isFromMacro() && !declaration.spelling().contains("(");
    return borrows ? declaration.spelling() : name;
  }

  /** The declaration's extent, or its name alone where a macro has scattered its ends. */
  Range range(Cursor declaration) {
    Place name = declaration.writtenPlace();
    Place start = declaration.start();
    Place end = declaration.end();
    return new Range(
        position(start.file().equals(name.file()) && start.offset() < name.offset() ? start : name),
        position(end.file().equals(name.file()) && end.offset() > name.offset() ? end : name));
  }

  private boolean isAscii(InputFile file) {
    for (byte unit : this.unit.contents(file)) {
      if (unit < 0) {
        return false;
      }
    }
    return true;
  }
}
