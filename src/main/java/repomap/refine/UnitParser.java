package repomap.refine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import repomap.clang.CompileCommand;
import repomap.clang.CompileErrors;
import repomap.clang.Freshness;
import repomap.clang.Outcome;
import repomap.clang.UnitInputs;
import repomap.clang.UnitLog;
import repomap.clang.WorkerLimits;
import repomap.clang.WorkerPool;
import repomap.model.InputException;
import repomap.source.Failures;
import repomap.store.Encoder;

/** Parses the units of one plan that are not as the ledger has them, and stores what they give. */
final class UnitParser {
  /** A killed run loses no more than this much work. */
  private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(20);

  private final Path root;
  private final WorkerLimits limits;
  private final Plan plan;
  private final VerdictStore verdicts;
  private final @Nullable OsyFolder osy;
  private final UnitLog log;
  private final Map<String, CompiledUnit> units = new HashMap<>();

  /** Units share most of their headers, and each arrives with copies of its own. */
  private final Map<UnitInputs.Input, UnitInputs.Input> sharedInputs = new HashMap<>();

  private final Map<String, String> sharedPaths = new HashMap<>();
  private int parsed;
  private long lastCheckpoint = System.nanoTime();

  /** {@code osy} is null where nothing can be saved. */
  UnitParser(
      Path root,
      WorkerLimits limits,
      Plan plan,
      VerdictStore verdicts,
      @Nullable OsyFolder osy,
      UnitLog log) {
    this.root = root;
    this.limits = limits;
    this.plan = plan;
    this.verdicts = verdicts;
    this.osy = osy;
    this.log = log;
  }

  /** Returns why libclang cannot be used, if it cannot. */
  Optional<String> run(List<CompiledUnit> current, Consumer<List<CompiledUnit>> checkpoint) {
    for (CompiledUnit unit : current) {
      CompileCommand command = plan.commands().get(unit.name());
      if (command != null && unit.command() == hash(command, unit.hasFailed())) {
        units.put(unit.name(), unit);
      }
    }
    List<String> names =
        plan.commands().keySet().stream().filter(name -> !units.containsKey(name)).toList();
    List<MapJob> jobs =
        names.stream()
            .map(
                name ->
                    new MapJob(
                        Objects.requireNonNull(plan.commands().get(name)),
                        root.toString(),
                        osy != null))
            .toList();
    try (WorkerPool pool = new WorkerPool(limits)) {
      pool.runAll(
          jobs,
          (job, outcome) -> {
            String name = names.get(parsed);
            units.put(
                name,
                outcome instanceof Outcome.Failed<MapJob.Parsed> failed
                    ? failed(name, job.command(), failed.reason())
                    : store(name, job.command(), outcome.orThrow(name)));
            log.progress(++parsed, jobs.size());
            if (System.nanoTime() - lastCheckpoint > CHECKPOINT_NANOS) {
              checkpoint.accept(units());
              lastCheckpoint = System.nanoTime();
            }
          });
      return Optional.empty();
    } catch (InputException unusable) {
      return Optional.of(String.valueOf(unusable.getMessage()));
    }
  }

  /** Those that are up to date, in the plan's order. */
  List<CompiledUnit> units() {
    return plan.commands().keySet().stream()
        .flatMap(name -> Stream.ofNullable(units.get(name)))
        .toList();
  }

  int parsed() {
    return parsed;
  }

  private CompiledUnit store(String name, CompileCommand command, MapJob.Parsed result) {
    Map<String, Long> keys = new HashMap<>();
    result
        .verdicts()
        .forEach((path, bytes) -> keys.put(shared(path), verdicts.put(bytes, osy != null)));
    long osyBytes = result.osy().length;
    try {
      if (osy != null) {
        osy.save(name, result.osy());
      }
    } catch (IOException e) {
      log.failed(name, "cannot save its .osy file: " + Failures.cause(e));
      osyBytes = 0;
    }
    UnitInputs inputs =
        new UnitInputs(
            result.inputs().read().stream()
                .map(input -> sharedInputs.computeIfAbsent(input, same -> same))
                .toList(),
            result.inputs().absent().stream().map(this::shared).toList());
    return new CompiledUnit(
        name, hash(command, false), inputs, keys, "", result.errors(), osyBytes);
  }

  private String shared(String path) {
    return sharedPaths.computeIfAbsent(path, same -> same);
  }

  private CompiledUnit failed(String name, CompileCommand command, String reason) {
    UnitInputs inputs = plan.build().likelyInputs(command);
    return new CompiledUnit(
        name, hash(command, true), inputs, Map.of(), reason, new CompileErrors(0, "", ""), 0);
  }

  /** A unit that failed is tried again under other limits. */
  private long hash(CompileCommand command, boolean failed) {
    Encoder key = new Encoder().string(command.directory()).strings(command.flags());
    return Freshness.checksum(
        (failed ? key.number(limits.seconds()).number(limits.megabytes()) : key).toBytes());
  }
}
