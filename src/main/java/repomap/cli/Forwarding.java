package repomap.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.model.InputException;
import repomap.source.Roots;
import repomap.watch.Address;
import repomap.watch.Client;
import repomap.watch.Request;
import repomap.watch.Streams;

/**
 * Gives a command to its root's watcher, if there is one. It only guesses the root, since picocli
 * takes longer to start than a watcher to answer; a watcher declines what is not for it.
 */
final class Forwarding {
  /** These stay running, drive libclang themselves, or need no index. */
  private static final Set<String> OWN_WORK =
      Set.of(
          "watch",
          "lsp",
          "mcp",
          "osy",
          "ccindex",
          "symdb",
          "completion",
          "-h",
          "--help",
          "-V",
          "--version");

  private Forwarding() {}

  /** As {@link Main#run}, with the same output and exit code. */
  static int run(String[] args, Console console) {
    List<Address> addresses = addresses(args, console.workingDirectory());
    return addresses.isEmpty() ? Main.run(args, console) : ask(addresses, args, console);
  }

  /**
   * The other end: runs a command inside the watcher of {@code root}, unless it is not for that
   * one.
   */
  static OptionalInt answer(
      Path root,
      Request request,
      Streams streams,
      BiFunction<Path, IndexSettings, Indexer> indexers) {
    String[] args = request.arguments().toArray(new String[0]);
    if (!mayForward(args) || !possibleRoots(args, request.workingDirectory()).contains(root)) {
      return OptionalInt.empty();
    }
    int code =
        Main.run(
            args,
            new Console(
                streams.in(),
                streams.out(),
                streams.err(),
                false,
                request.workingDirectory(),
                indexers));
    if (request.arguments().contains("-v") || request.arguments().contains("--verbose")) {
      streams.err().println("repomap: answered by the watcher");
    }
    return OptionalInt.of(code);
  }

  private static int ask(List<Address> addresses, String[] args, Console console) {
    Reporter reporter = new ConsoleReporter(console, new CommonOptions());
    Client client =
        new Client(
            new Request(List.of(args), console.workingDirectory()),
            new Streams(console.in(), new Output(console.out()), console.err()));
    try {
      for (Address address : addresses) {
        OptionalInt code = client.ask(address);
        if (code.isPresent()) {

          return code.getAsInt();
        }
      }
    } catch (Output.Failed e) {
      return e.exitCode(reporter);
    } catch (InputException e) {
      reporter.warn(String.valueOf(e.getMessage()));
      return Action.ERROR;
    }
    if (client.metSilence()) {
      reporter.warn("the watcher does not answer; going on without it");
    }
    return Main.run(
        args,
        new Console(
            client.input(),
            console.out(),
            console.err(),
            console.errIsTerminal(),
            console.workingDirectory(),
            console.indexers()));
  }

  private static boolean mayForward(String[] args) {
    for (String arg : args) {
      // Such a path, as the shell's <(...) gives, means another file in another process.
      if (OWN_WORK.contains(arg)
          || arg.contains("/dev/std")
          || arg.contains("/fd/")
          || arg.contains("/dev/tty")) {
        return false;
      }
    }
    return true;
  }

  /** The sockets that exist for the folders that may be the root. */
  private static List<Address> addresses(String[] args, Path workingDirectory) {
    List<Address> found = new ArrayList<>();
    String refusal = System.getenv("REPOMAP_NO_WATCHER");
    if ((refusal == null || refusal.isEmpty()) && mayForward(args)) {
      for (Path root : possibleRoots(args, workingDirectory)) {
        for (Address address : Address.of(root)) {
          if (address.socket().toFile().exists()) {
            found.add(address);
          }
        }
      }
    }
    return found;
  }

  private static Set<Path> possibleRoots(String[] args, Path workingDirectory) {
    Set<Path> roots = new LinkedHashSet<>();
    for (String folder : possibleFolders(args)) {
      try {
        if (folder.isEmpty() || workingDirectory.resolve(folder).toFile().isDirectory()) {
          roots.add(Roots.find(folder.isEmpty() ? null : Path.of(folder), workingDirectory));
        }
      } catch (InputException | InvalidPathException e) {
        // If it is the root, the command itself says what is wrong with it.
      }
    }
    return roots;
  }

  /** The empty string stands for the default root. */
  private static List<String> possibleFolders(String[] args) {
    List<String> folders = new ArrayList<>();
    for (int i = 0; i < args.length; i++) {
      if ((args[i].equals("-C") || args[i].equals("--root")) && i + 1 < args.length) {
        return List.of(args[i + 1]);
      }
      if (args[i].startsWith("--root=")) {
        return List.of(args[i].substring("--root=".length()));
      }
      if (!args[i].startsWith("-")) {
        folders.add(args[i]);
      }
    }
    folders.add("");
    return folders;
  }
}
