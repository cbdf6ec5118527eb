package repomap.cli.cpp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import repomap.cli.Context;
import repomap.model.InputException;
import repomap.symdb.FileView;
import repomap.symdb.Symdb;

/** {@code repomap symdb} and its commands. */
@Command(
    name = "symdb",
    description = "Show what the C and C++ preprocessor does: macros, skipped code, includes.",
    footer = "%nExample:%n  repomap symdb expand src/io.c:42 --keep-system",
    subcommands = {
      SymdbCommand.Build.class,
      SymdbCommand.Expand.class,
      SymdbCommand.Skipped.class,
      SymdbCommand.Includes.class,
      SymdbCommand.Tokens.class,
      SymdbCommand.View.class,
      SymdbCommand.Overrides.class,
      SymdbCommand.Stats.class
    })
final class SymdbCommand {
  @Option(
      names = "--db",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "The database. Default: .ac-dc/symdb.sqlite.")
  @Nullable Path database;

  @Command(name = "build", description = "Parse the units that changed, and remember the flags.")
  static final class Build extends SymdbAction {
    @Parameters(paramLabel = "FILE", description = "The units. Default: all of the project.")
    private List<Path> given = new ArrayList<>();

    @Override
    public int run(Context context) {
      List<Path> files = given.stream().map(name -> file(context, name)).toList();
      Symdb.Built built = ask(context, symdb -> symdb.build(files));
      if (!context.isQuiet()) {
        String failed = built.failed() == 0 ? "" : ", " + built.failed() + " failed";
        String units = built.units() == 1 ? " unit, " : " units, ";
        context.reporter().warn(built.units() + units + built.parsed() + " parsed" + failed);
      }
      return SUCCESS;
    }
  }

  @Command(name = "expand", description = "Each macro use with its definition and its result.")
  static final class Expand extends SymdbAction {
    private static final Pattern WITH_LINE = Pattern.compile("(.+):(\\d+)");

    @Parameters(paramLabel = "FILE[:LINE]", description = "The file, or one line of it.")
    private String place = "";

    @Option(names = "--keep-system", description = "Leave the macros of system headers as written.")
    private boolean keepSystem;

    @Override
    public int run(Context context) {
      Matcher parts = WITH_LINE.matcher(place);
      boolean hasLine = parts.matches();
      if (hasLine && !parts.group(2).matches("0*[1-9]\\d{0,8}")) {
        throw new InputException(place + ": no such line; lines count from 1");
      }
      int line = hasLine ? Integer.parseInt(parts.group(2)) : 0;
      Path file = file(context, Path.of(hasLine ? parts.group(1) : place));
      List<String> lines = ask(context, symdb -> symdb.file(file)).expand(line, keepSystem);
      if (hasLine && lines.isEmpty()) {
        context.reporter().warn(place + ": no macro is used on this line");
        return NEGATIVE;
      }
      return print(context, lines);
    }
  }

  /** A command about one file. */
  abstract static class OnFile extends SymdbAction {
    @Parameters(paramLabel = "FILE", description = "A source file or header.")
    Path given = Path.of("");

    FileView view(Context context) {
      Path file = file(context, given);
      return ask(context, symdb -> symdb.file(file));
    }
  }

  @Command(name = "skipped", description = "The lines that conditionals skip, and in which units.")
  static final class Skipped extends OnFile {
    @Override
    public int run(Context context) {
      return print(context, view(context).skipped());
    }
  }

  @Command(name = "includes", description = "The headers that a file includes, directly or not.")
  static final class Includes extends OnFile {
    @Option(names = "--reverse", description = "The files that include it.")
    private boolean reverse;

    @Override
    public int run(Context context) {
      Path file = file(context, given);
      return print(context, ask(context, symdb -> symdb.includes(file, reverse)));
    }
  }

  @Command(name = "tokens", description = "Every token with its kind, class and matching bracket.")
  static final class Tokens extends OnFile {
    @Override
    public int run(Context context) {
      return print(context, view(context).tokens());
    }
  }

  @Command(name = "view", description = "The file highlighted, with skipped code and expansions.")
  static final class View extends OnFile {
    @Option(names = "--html", paramLabel = "OUT", description = "Write one self-contained page.")
    private @Nullable Path html;

    @Option(names = "--color", description = "Use colour even when not on a terminal.")
    private boolean colour;

    @Override
    public int run(Context context) {
      if (html == null) {
        boolean onTerminal = context.console().errIsTerminal() && System.console() != null;
        boolean wanted = colour || (onTerminal && System.getenv("NO_COLOR") == null);
        return print(context, view(context).text(wanted));
      }
      new OutputFile(context, html).otherThan(file(context, given)).write(view(context).html());
      return SUCCESS;
    }
  }

  @Command(name = "overrides", description = "What implements the virtual methods of a class.")
  static final class Overrides extends SymdbAction {
    @Parameters(paramLabel = "CLASS[::METHOD]", description = "Outer namespaces may be left out.")
    private String name = "";

    @Override
    public int run(Context context) {
      List<String> lines = ask(context, symdb -> symdb.overrides(name));
      if (lines.isEmpty()) {
        context.reporter().warn(name + ": no such virtual method, nor a class that declares one");
        return NEGATIVE;
      }
      return print(context, lines);
    }
  }

  @Command(name = "stats", description = "Functions, variables, branches and macros in each file.")
  static final class Stats extends SymdbAction {
    @Override
    public int run(Context context) {
      return print(context, ask(context, Symdb::stats));
    }
  }
}
