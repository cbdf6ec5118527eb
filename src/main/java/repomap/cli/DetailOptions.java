package repomap.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repomap.index.SettingsFile;
import repomap.render.Detail;

/** The options that make rows shorter. */
final class DetailOptions {
  @Option(names = "--no-lines", description = "Print no line numbers.")
  boolean noLines;

  @Option(names = "--lines", description = "Print line numbers, whatever repomap.toml says.")
  boolean lines;

  @Option(
      names = "--refs",
      paramLabel = "sites|count|none",
      description =
          "Show who uses a symbol as places (the default), as a count of files, or not at all.")
  Detail.@Nullable Refs refs;

  Detail detail(SettingsFile settings) {
    return new Detail(
        !noLines && (lines || settings.flag("map.lines", true)),
        refs == null ? settings.choice("map.refs", Detail.Refs.SITES) : refs);
  }
}
