package repomap.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repomap.lsp.LspConnection;
import repomap.mcp.McpConnection;
import repomap.serve.ServedRoot;
import repomap.source.Roots;

/** The two commands that stay running and speak a protocol on standard input and output. */
final class ServerCommands {
  private ServerCommands() {}

  @Command(
      name = "lsp",
      description =
          "Serve an editor by the Language Server Protocol, on standard input and output.",
      footer = "%nWithout --root, the root is the folder that the editor names.")
  static final class Lsp implements Action {
    @Option(
        names = "--stdio",
        description = "Accepted because editors pass it; there is no other channel.")
    boolean stdio;

    @Override
    public int run(Context context) throws IOException {
      // A --root that is wrong is reported now, and not to the editor.
      Path given = context.options().root == null ? null : context.root();
      LspConnection connection =
          new LspConnection(
              context.console().in(),
              context.out(),
              named ->
                  served(
                      context,
                      given != null || named == null ? context.root() : Roots.find(named, named)),
              context.reporter());
      return connection.serve() ? SUCCESS : NEGATIVE;
    }
  }

  @Command(
      name = "mcp",
      description = "Serve an agent by the Model Context Protocol, on standard input and output.",
      footer = "%nTools: repo_map, file_tree, file_blocks, find_symbol, changes.")
  static final class Mcp implements Action {
    @Override
    public int run(Context context) throws IOException {
      new McpConnection(served(context, context.root()))
          .serve(context.console().in(), context.out());
      return SUCCESS;
    }
  }

  private static ServedRoot served(Context context, Path root) {
    return new ServedRoot(
        root,
        reporter -> context.readIndexSettings(root, reporter),
        (index, reporter) -> Summary.reportLeftOut(index, context.options().verbose, reporter),
        context.reporter());
  }
}
