package repomap.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.languages.Languages;
import repomap.model.RepoPaths;
import repomap.model.Texts;
import repomap.model.UnmappableException.Reason;
import repomap.render.Quoting;
import repomap.source.Listing;
import repomap.store.Entry;

/** What a run says about itself on stderr. */
final class Summary {
  /** Extensions of source files in languages that we do not read, unless a language claims them. */
  private static final Set<String> OTHER_SOURCES =
      Texts.words(
          "ada adb asm clj cljs cr cs d dart elm erl ex exs f f90 fs go groovy hs java jl kt lisp lua m ml mm nim pas php pl pm r rb rkt rs s scala scm sol svelte swift tcl v vb vue zig");

  static final String CLANG_HINT =
      "C and C++ were read without libclang; --clang adds exact references and overloads, and the declarations that macros make";

  private Summary() {}

  static void reportLeftOut(Index index, boolean verbose, Reporter reporter) {
    Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
    for (Entry entry : index.entries()) {
      Entry.Skip skip = entry.skip();
      if (skip == null) {
        continue;
      }
      counts.put(skip.reason(), counts.getOrDefault(skip.reason(), 0) + 1);
      boolean routine =
          skip.reason() == Reason.BINARY
              || skip.reason() == Reason.MINIFIED
              || skip.reason() == Reason.OVERSIZED;
      if (verbose || !routine) {
        reporter.warn(Quoting.path(entry.path()) + ": left out: " + skip.detail());
      }
    }
    if (!counts.isEmpty()) {
      List<String> parts = new ArrayList<>();
      counts.forEach((reason, count) -> parts.add(count + " " + reason.label()));
      reporter.warn(
          "left out of the map: "
              + String.join(", ", parts)
              + (verbose ? "" : " (--verbose names them)"));
    }
  }

  static String line(Index index, long nanos) {
    int mapped = 0;
    for (Entry entry : index.entries()) {
      mapped += entry.isMapped() ? 1 : 0;
    }
    int unread = 0;
    for (Listing.Entry file : index.listing().files()) {
      String extension = RepoPaths.extension(file.path());
      unread +=
          OTHER_SOURCES.contains(extension) && Languages.forExtension(extension) == null ? 1 : 0;
    }
    return "mapped "
        + files(mapped)
        + " ("
        + index.work().parsed()
        + " parsed, "
        + index.work().resolved()
        + " resolved) in "
        + nanos / 1_000_000
        + " ms"
        + (unread == 0 ? "" : "; " + files(unread) + " in languages that repomap does not read");
  }

  static String files(int count) {
    return count + (count == 1 ? " file" : " files");
  }
}
