package repomap.clang;

import static org.bytedeco.llvm.global.clang.clang_disposeSourceRangeList;
import static org.bytedeco.llvm.global.clang.clang_getAllSkippedRanges;
import static org.bytedeco.llvm.global.clang.clang_getInclusions;
import static org.bytedeco.llvm.global.clang.clang_getRangeEnd;
import static org.bytedeco.llvm.global.clang.clang_getRangeStart;
import static org.bytedeco.llvm.global.clang.clang_isBeforeInTranslationUnit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bytedeco.llvm.clang.CXClientData;
import org.bytedeco.llvm.clang.CXFile;
import org.bytedeco.llvm.clang.CXInclusionVisitor;
import org.bytedeco.llvm.clang.CXSourceLocation;
import org.bytedeco.llvm.clang.CXSourceRange;
import org.bytedeco.llvm.clang.CXSourceRangeList;
import org.jspecify.annotations.Nullable;

/**
 * Works out which reading of a header each include and each skipped range belongs to, which
 * libclang does not say. Clang numbers the bytes of every reading apart, so a location's number
 * minus its offset, its base, tells two readings of one file apart.
 */
final class Inclusions {
  private static final Collector COLLECTOR = new Collector();

  private final TranslationUnit unit;
  private final List<Inclusion> readings = new ArrayList<>();
  private final Map<Integer, Inclusion> byBase = new HashMap<>();
  private final Map<InputFile, List<Entered>> byFile = new HashMap<>();

  private record Entry(CXFile file, @Nullable CXSourceLocation at) {}

  private record Entered(Inclusion reading, @Nullable CXSourceLocation at) {}

  private Inclusions(TranslationUnit unit) {
    this.unit = unit;
  }

  /** Every reading in the order that it began; the main file is first. */
  static List<Inclusion> of(TranslationUnit unit) {
    Inclusions inclusions = new Inclusions(unit);
    COLLECTOR.entries = new ArrayList<>();
    clang_getInclusions(unit.handle(), COLLECTOR, null);
    COLLECTOR.entries.forEach(inclusions::enter);
    CXSourceRangeList skipped = clang_getAllSkippedRanges(unit.handle());
    for (int i = 0; i < skipped.count(); i++) {
      inclusions.skip(skipped.ranges().position(i));
    }
    clang_disposeSourceRangeList(skipped);
    return inclusions.readings;
  }

  private void enter(Entry entry) {
    CXSourceLocation location = entry.at();
    Place at = location == null ? new Place(InputFile.BUILT_IN, 0, 0, 0) : unit.expansion(location);
    Inclusion parent = readings.isEmpty() ? null : readings.get(0);
    if (location != null && !at.file().isBuiltIn()) {
      // A base not seen before is that of the reading which began last: this is its first include.
      parent =
          byBase.computeIfAbsent(
              location.int_data() - at.offset(), base -> readings.get(readings.size() - 1));
    }
    Inclusion reading = new Inclusion(unit.file(entry.file()), at, parent, new ArrayList<>());
    readings.add(reading);
    byFile
        .computeIfAbsent(reading.file(), file -> new ArrayList<>())
        .add(new Entered(reading, location));
  }

  private void skip(CXSourceRange range) {
    CXSourceLocation location = clang_getRangeStart(range);
    Place start = unit.expansion(location);
    List<Entered> candidates = byFile.get(start.file());
    if (candidates != null) {
      int end = unit.expansion(clang_getRangeEnd(range)).offset();
      byBase
          .computeIfAbsent(
              location.int_data() - start.offset(), base -> lastBefore(location, candidates))
          .skipped()
          .add(new Inclusion.Span(start.offset(), end));
    }
  }

  /** A reading that includes nothing is the last one of its file to begin before the location. */
  private static Inclusion lastBefore(CXSourceLocation location, List<Entered> candidates) {
    for (int i = candidates.size() - 1; i > 0; i--) {
      CXSourceLocation at = candidates.get(i).at();
      if (at != null && clang_isBeforeInTranslationUnit(at, location) != 0) {
        return candidates.get(i).reading();
      }
    }
    return candidates.get(0).reading();
  }

  /** JavaCPP has room for few callbacks, so there is one. */
  private static final class Collector extends CXInclusionVisitor {
    private List<Entry> entries = new ArrayList<>();

    @Override
    public void call(CXFile file, CXSourceLocation stack, int depth, CXClientData unused) {
      CXSourceLocation at = depth == 0 ? null : new CXSourceLocation().put(stack);
      entries.add(new Entry(new CXFile(file), at));
    }
  }
}
