package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import repomap.model.InputException;
import repomap.model.NotFoundException;
import repomap.source.Failures;
import repomap.store.DamagedCacheException;

/**
 * The command line's entry. {@link #run} takes its streams, so it can be run inside any process.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Java 17 cannot ask whether stderr is a terminal, so the launcher says.
    boolean terminal = Boolean.getBoolean("repomap.terminal");
    System.exit(
        Forwarding.run(
            args,
            new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                terminal,
                Path.of("").toAbsolutePath())));
  }

  /** Returns the exit code. */
  public static int run(String[] args, Console console) {
    CommonOptions options = new CommonOptions();
    Context context = new Context(console, options);
    try {
      refuseUnknownWord(args, console);
      Action action = isPlain(args, options) ? new MapCommand() : Commands.parse(args, options);
      int code = run(action, context);
      context.out().flush();
      return code;
    } catch (Output.Failed e) {
      return e.exitCode(context.reporter());
    } catch (NotFoundException e) {
      return fail(context, String.valueOf(e.getMessage()), Action.NEGATIVE);
    } catch (InputException e) {
      return fail(context, String.valueOf(e.getMessage()), Action.ERROR);
    } catch (IOException e) {
      return fail(context, Failures.cause(e), Action.ERROR);
    } catch (OutOfMemoryError e) {
      return fail(
          context, "out of memory; give it more with REPOMAP_JAVA_OPTS=-Xmx8g", Action.ERROR);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      if (options.verbose) {
        e.printStackTrace(console.err());
      }
      return fail(
          context,
          "internal error: " + e + (options.verbose ? "" : " (--verbose shows where)"),
          Action.ERROR);
    }
  }

  private static int run(Action action, Context context) throws IOException {
    try {
      return action.run(context);
    } catch (DamagedCacheException e) {
      context.discardIndex();
      if (!context.out().isUsed()) {
        return action.run(context);
      }
      context.index();
      throw new InputException(
          "the cache was damaged and is now rebuilt; run the command again", e);
    }
  }

  /** A first word that names nothing is likelier a mistyped command than a folder. */
  private static void refuseUnknownWord(String[] args, Console console) {
    String word = args.length == 0 ? "" : args[0];
    if (!word.startsWith("-")
        && !word.contains("/")
        && !Commands.isCommand(word)
        && Files.notExists(console.workingDirectory().resolve(word))) {
      throw new InputException(word + ": no such folder or command (see 'repomap --help')");
    }
  }

  private static int fail(Context context, String message, int code) {
    context.reporter().warn(message);
    return code;
  }

  /** Reads the arguments of the everyday run without picocli, which takes 100 ms to start. */
  private static boolean isPlain(String[] args, CommonOptions options) {
    boolean quiet = false;
    String root = null;
    for (int i = 0; i < args.length; i++) {
      boolean rootFlag = (args[i].equals("-C") || args[i].equals("--root")) && i + 1 < args.length;
      if (args[i].equals("--quiet") || args[i].equals("-q")) {
        quiet = true;
      } else if (root == null
          && !args[rootFlag ? i + 1 : i].startsWith("-")
          && (rootFlag || !Commands.isCommand(args[i]))) {
        root = args[rootFlag ? ++i : i];
      } else {
        return false;
      }
    }
    options.quiet = quiet;
    options.root = root == null ? null : Path.of(root);
    return true;
  }
}
