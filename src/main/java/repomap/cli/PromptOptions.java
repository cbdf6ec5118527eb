package repomap.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repomap.index.SettingsFile;
import repomap.model.InputException;
import repomap.prompt.MapRequest;
import repomap.prompt.Prompt;
import repomap.prompt.Split;
import repomap.tiers.CacheModel;
import repomap.tokens.Encoding;

/** The options that fit the map to a budget and divide it into chunks. */
final class PromptOptions {
  /** How chunks are printed. */
  enum Format {
    TEXT,
    JSON,
    ANTHROPIC
  }

  @Option(
      names = "--max-tokens",
      paramLabel = "T",
      description = "Print the best map that fits T tokens.")
  private @Nullable Integer maxTokens;

  @Mixin private TaskOptions taskOptions = new TaskOptions();

  @Option(
      names = "--encoding",
      paramLabel = "o200k_base|cl100k_base",
      description = "The tokenizer behind every count. Default: the first.")
  private @Nullable Encoding encoding;

  @Option(
      names = "--chunks",
      paramLabel = "N",
      description = "Print exactly N chunks for a prompt cache, the most stable first.")
  private @Nullable Integer chunks;

  @Option(
      names = "--frozen",
      description =
          "With --chunks: earlier chunks keep their bytes and changes are appended. Implies --no-lines.")
  private boolean frozen;

  @Option(names = "--no-frozen", description = "Print exact chunks, whatever repomap.toml says.")
  private boolean notFrozen;

  @Option(
      names = "--chunk-tokens",
      paramLabel = "T",
      description = "Print as many chunks as needed, none above T tokens.")
  private @Nullable Integer chunkTokens;

  @Option(
      names = "--complete",
      description = "Ignore the budget and the chunks that repomap.toml sets.")
  private boolean complete;

  @Option(
      names = "--format",
      paramLabel = "text|json|anthropic",
      description = "Print the chunks as text, as JSON, or as system blocks with cache_control.")
  private @Nullable Format format;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write the chunks as DIR/chunk-001.txt and so on, in place of printing them.")
  private @Nullable Path outDir;

  @Mixin private CacheOptions cacheOptions = new CacheOptions();

  boolean writesFiles() {
    return outDir != null;
  }

  /** Without the exclusions. Refuses options that contradict each other. */
  MapRequest request(Context context, DetailOptions detailOptions) {
    SettingsFile settings = context.settingsFile();
    refuse(json && format != null && format != Format.JSON, "give --json or --format, not both");
    refuse(frozen && notFrozen, "give --frozen or --no-frozen, not both");
    Split split = split(settings);
    boolean isFrozen = split instanceof Split.Tiers tiers && tiers.frozen();
    refuse(frozen && !isFrozen, "--frozen needs --chunks N");
    refuse(
        isFrozen && detailOptions.lines,
        "frozen chunks have no line numbers, so --lines needs --no-frozen");
    boolean apart = outDir != null || format(settings) != Format.TEXT;
    MapRequest request =
        MapRequest.DEFAULT
            .withDetail(detailOptions.detail(settings))
            .withEncoding(
                encoding == null ? settings.choice("map.encoding", Encoding.O200K_BASE) : encoding)
            .withMaxTokens(number(maxTokens, "--max-tokens", settings, "map.max_tokens"))
            .withTask(taskOptions.task(context))
            .withSplit(
                apart && split instanceof Split.Whole
                    ? new Split.ByTokens(MapRequest.UNLIMITED)
                    : split);
    if (taskOptions.isGiven() && !request.hasBudget()) {
      context
          .reporter()
          .warn("without --max-tokens the map is complete, whatever the query or focus");
    }
    return apart ? request.undivided() : request;
  }

  private Split split(SettingsFile settings) {
    refuse(chunks != null && chunkTokens != null, "give --chunks or --chunk-tokens, not both");
    int count =
        chunkTokens != null
            ? MapRequest.UNLIMITED
            : number(chunks, "--chunks", settings, "map.chunks");
    int tokens =
        chunks != null
            ? MapRequest.UNLIMITED
            : number(chunkTokens, "--chunk-tokens", settings, "map.chunk_tokens");
    CacheModel cache = cacheOptions.model(settings);
    if (chunks == null && count == MapRequest.UNLIMITED) {
      return tokens == MapRequest.UNLIMITED ? Split.NONE : new Split.ByTokens(tokens);
    }
    refuse(
        tokens != MapRequest.UNLIMITED,
        SettingsFile.NAME + ": set map.chunks or map.chunk_tokens, not both");
    return new Split.Tiers(
        count, frozen || (!notFrozen && settings.flag("map.frozen", false)), cache);
  }

  private int number(@Nullable Integer given, String flag, SettingsFile settings, String key) {
    if (given == null) {
      return complete ? MapRequest.UNLIMITED : settings.number(key, MapRequest.UNLIMITED);
    }
    refuse(given <= 0, flag + " must be positive");
    return given;
  }

  private Format format(SettingsFile settings) {
    if (json || format != null) {
      return format == null ? Format.JSON : format;
    }
    return outDir == null ? settings.choice("map.format", Format.TEXT) : Format.TEXT;
  }

  void deliver(Prompt prompt, Context context) throws IOException {
    if (outDir != null) {
      ChunkFolder.write(
          context.console().workingDirectory().resolve(outDir), outDir, prompt.contents());
    }
    if (context.options().quiet) {
      return;
    }
    SettingsFile settings = context.settingsFile();
    Format chosen = format(settings);
    if (chosen == Format.JSON) {
      ChunkFormats.json(prompt.chunks(), context.out());
    } else if (chosen == Format.ANTHROPIC) {
      ChunkFormats.anthropic(
          prompt.contents(), cacheOptions.model(settings).breakpoints(), context.out());
    } else if (outDir == null) {
      context.out().print(prompt.text());
    }
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new InputException(message);
    }
  }
}
