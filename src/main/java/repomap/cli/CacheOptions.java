package repomap.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repomap.index.SettingsFile;
import repomap.tiers.CacheModel;

/** The figures of the provider's prompt cache. */
final class CacheOptions {
  @Option(
      names = "--cache-min-tokens",
      paramLabel = "T",
      description = "The shortest prefix that the provider caches. Default: 1024.")
  private @Nullable Integer minTokens;

  @Option(
      names = "--cache-breakpoints",
      paramLabel = "N",
      description = "How many chunks --format anthropic may mark. Default: 4.")
  private @Nullable Integer breakpoints;

  @Option(
      names = "--cache-read-cost",
      paramLabel = "X",
      description = "The price of a cache read, against plain input. Default: 0.1.")
  private @Nullable Double readCost;

  @Option(
      names = "--cache-write-cost",
      paramLabel = "X",
      description = "The price of a cache write. Default: 1.25.")
  private @Nullable Double writeCost;

  CacheModel model(SettingsFile settings) {
    CacheModel set = CacheModel.of(settings);
    return new CacheModel(
        minTokens == null ? set.minTokens() : minTokens,
        breakpoints == null ? set.breakpoints() : breakpoints,
        readCost == null ? set.readCost() : readCost,
        writeCost == null ? set.writeCost() : writeCost);
  }
}
