package repomap.ccindex;

import java.io.File;
import java.nio.file.Path;
import repomap.clang.Cursor;
import repomap.clang.InputFile;
import repomap.clang.Place;
import repomap.clang.RealPaths;

/** Names files as the user did: relative to the working folder if the target was given that way. */
record Locations(InputFile target, String givenName, Path workingFolder) {
  String file(InputFile file) {
    if (file.equals(target)) {
      return givenName;
    }
    return isRelative() ? RealPaths.display(workingFolder, file.path()) : file.path();
  }

  String of(Place place) {
    return place.file().isBuiltIn()
        ? ""
        : file(place.file()) + ":" + place.line() + ":" + place.column();
  }

  String of(Cursor cursor) {
    return of(cursor.place());
  }

  /** Clang's text with the same names in it, as in {@code (unnamed enum at a.cc:1:1)}. */
  String within(String text) {
    String renamed = text.replace(" at " + target.spelling() + ":", " at " + givenName + ":");
    return isRelative()
        ? renamed.replace(" at " + workingFolder + File.separator, " at ")
        : renamed;
  }

  private boolean isRelative() {
    return !Path.of(givenName).isAbsolute();
  }
}
