package repomap.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.model.RepoPaths;
import repomap.model.Texts;
import repomap.model.UnmappableException.Reason;
import repomap.render.Quoting;
import repomap.source.Listing;
import repomap.store.Entry;

/** What a run says about itself on stderr. */
final class Summary {
  /** Extensions of source files in languages that we do not read. */
  private static final Set<String> OTHER_SOURCES =
      Texts.words(
          "ada adb ads asm astro bash bat cbl clj cljc cljs cmd coffee cr d dart el elm erl ex exs f f90 f95 fish fs fsx gd gleam groovy hrl hs hx jl lisp lua m ml mli mm nim nix pas pl pm ps1 psm1 pxd pyx r rkt s scala scm sh sol sql sv tcl v vb vhd zig zsh");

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
    int unread = 0;
    for (Entry entry : index.entries()) {
      mapped += entry.isMapped() ? 1 : 0;
      boolean otherScript =
          !entry.isMapped() && entry.skip() == null && !entry.extension().isEmpty();
      unread += otherScript ? 1 : 0;
    }
    for (Listing.Entry file : index.listing().files()) {
      unread += OTHER_SOURCES.contains(RepoPaths.extension(file.path())) ? 1 : 0;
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
