package repomap.cli.cpp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;
import repomap.clang.DatabaseSearch;
import repomap.cli.Action;
import repomap.cli.Context;
import repomap.index.IndexSettings;
import repomap.source.FileWalker;
import repomap.source.Listing;
import repomap.symdb.Symdb;
import repomap.symdb.SymdbOptions;

/** What every symdb command takes, and its way to the database. */
abstract class SymdbAction implements Action {
  @ParentCommand private @Nullable SymdbCommand parent;

  @Mixin private FlagOptions flagOptions = new FlagOptions();

  <T> T ask(Context context, Function<Symdb, T> question) {
    Path here = context.console().workingDirectory();
    IndexSettings settings = context.indexSettings();
    Listing listing =
        FileWalker.list(context.root(), settings.ignoreRules(), context.reporter()::warn);

    Path database = parent == null ? null : parent.database;
    Path commands = settings.clang().compileCommands();
    SymdbOptions options =
        new SymdbOptions(
            context.root(),
            listing.files().stream().map(Listing.Entry::path).toList(),
            database == null ? null : here.resolve(database),
            commands == null ? null : DatabaseSearch.named(commands),
            Parsing.settingsFlags(context),
            flagOptions.flags(here),
            Parsing.limits(context));
    return Symdb.run(options, context.reporter().unitLog(), question);
  }

  /** From the working folder if it is there, and else from the root. */
  static Path file(Context context, Path given) {
    Path fromRoot = context.root().resolve(given);
    boolean isHere = Files.exists(context.console().workingDirectory().resolve(given));
    return !isHere && Files.isRegularFile(fromRoot) ? fromRoot : Parsing.existing(context, given);
  }

  static int print(Context context, List<String> lines) {
    lines.forEach(context.out()::println);
    return SUCCESS;
  }
}
