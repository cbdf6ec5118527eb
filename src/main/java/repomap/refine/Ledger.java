package repomap.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.clang.CompileErrors;
import repomap.clang.UnitInputs;
import repomap.store.Decoder;
import repomap.store.Encoder;

/**
 * Every unit as it was last parsed: all that a run needs in order to see that nothing has changed.
 *
 * @param plan a hash of all else that decided the units and their flags; 0 if they are not all here
 * @param planInputs the compilation database and its response files
 * @param mergedBytes the size of the merged file; 0 if it is yet to be made, -1 if it cannot be
 */
record Ledger(long plan, UnitInputs planInputs, List<CompiledUnit> units, long mergedBytes) {
  static final Ledger EMPTY = new Ledger(0, UnitInputs.NONE, List.of(), 0);

  Ledger withMergedBytes(long bytes) {
    return new Ledger(plan, planInputs, units, bytes);
  }

  void write(Encoder out) {
    out.wide(plan).wide(mergedBytes);
    Map<UnitInputs.Input, Integer> seen = new HashMap<>();
    write(planInputs, seen, out);
    out.number(units.size());
    for (CompiledUnit unit : units) {
      write(unit.inputs(), seen, out.string(unit.name()).wide(unit.command()));
      out.number(unit.verdicts().size());
      unit.verdicts().forEach((path, hash) -> out.string(path).wide(hash));
      CompileErrors errors = unit.errors();
      out.string(unit.failure())
          .number(errors.count())
          .string(errors.first())
          .string(errors.missingLibraryHeader())
          .wide(unit.osyBytes());
    }
  }

  static Ledger read(Decoder in) {
    long plan = in.wide();
    long mergedBytes = in.wide();
    List<UnitInputs.Input> seen = new ArrayList<>();
    UnitInputs planInputs = inputs(seen, in);
    List<CompiledUnit> units = new ArrayList<>();
    for (int count = in.count(); count > 0; count--) {
      units.add(
          new CompiledUnit(
              in.string(),
              in.wide(),
              inputs(seen, in),
              verdicts(in),
              in.string(),
              new CompileErrors(in.number(), in.string(), in.string()),
              in.wide()));
    }
    return new Ledger(plan, planInputs, units, mergedBytes);
  }

  /** Units share most of their headers, so each is written once and then named by its number. */
  private static void write(UnitInputs inputs, Map<UnitInputs.Input, Integer> seen, Encoder out) {
    out.number(inputs.read().size());
    for (UnitInputs.Input input : inputs.read()) {
      Integer known = seen.putIfAbsent(input, seen.size());
      if (known != null) {
        out.number(known);
      } else {
        out.number(seen.size() - 1)
            .string(input.path())
            .wide(input.size())
            .wide(input.stamp())
            .wide(input.checksum());
      }
    }
    out.strings(inputs.absent());
  }

  private static UnitInputs inputs(List<UnitInputs.Input> seen, Decoder in) {
    List<UnitInputs.Input> read = new ArrayList<>();
    for (int count = in.count(); count > 0; count--) {
      int number = in.number();
      if (number == seen.size()) {
        seen.add(new UnitInputs.Input(in.string(), in.wide(), in.wide(), in.wide()));
      }
      read.add(seen.get(number));
    }
    return new UnitInputs(read, in.strings());
  }

  private static Map<String, Long> verdicts(Decoder in) {
    Map<String, Long> verdicts = new HashMap<>();
    for (int count = in.count(); count > 0; count--) {
      verdicts.put(in.string(), in.wide());
    }
    return verdicts;
  }
}
