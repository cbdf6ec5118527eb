package repomap.mcp;

import io.modelcontextprotocol.json.McpJsonDefaults;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures.SyncToolSpecification;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import repomap.index.Build;
import repomap.model.InputException;
import repomap.model.NotFoundException;
import repomap.model.Texts;
import repomap.serve.ServedRoot;

/** Serves one client the tools for one root. */
public final class McpConnection {
  private static final String INSTRUCTIONS =
      """
      repomap knows the symbols of this repository and who uses them, as the files are now. \
      Start a task with repo_map, follow a symbol with find_symbol, and look at a file's \
      block with file_blocks before you read the whole file. Paths are relative to the root.""";

  private final ServedRoot served;

  public McpConnection(ServedRoot served) {
    this.served = served;
  }

  /** Runs until the input ends. */
  public void serve(InputStream in, OutputStream out) throws IOException {
    Page.ENCODING.preload();
    LineTransport transport = new LineTransport(in, out, McpJsonDefaults.getMapper());
    List<Tool> tools =
        List.of(
            new MapTool(),
            new TreeTool(),
            new BlocksTool(),
            new SymbolTool(),
            new ChangesTool(served.root()));
    McpServer.sync(transport)
        .serverInfo("repomap", Build.version())
        .instructions(INSTRUCTIONS)
        .capabilities(McpSchema.ServerCapabilities.builder().tools(false).build())
        .immediateExecution(true)
        .tools(tools.stream().map(this::specification).toList())
        .build();
    transport.serve();
  }

  private SyncToolSpecification specification(Tool tool) {
    McpSchema.Tool description =
        McpSchema.Tool.builder(tool.name(), Input.schema(tool.inputs()))
            .description(tool.description())
            .annotations(
                McpSchema.ToolAnnotations.builder().readOnlyHint(true).openWorldHint(false).build())
            .build();
    return new SyncToolSpecification(
        description,
        (exchange, request) ->
            call(tool, Objects.requireNonNullElse(request.arguments(), Map.of())));
  }

  /** A fault in the arguments is a result, as the protocol asks, so that the model can mend it. */
  private McpSchema.CallToolResult call(Tool tool, Map<String, Object> arguments) {
    McpSchema.CallToolResult.Builder result = McpSchema.CallToolResult.builder();
    try {
      result.addTextContent(served.query(index -> tool.answer(new Call(served, index, arguments))));
    } catch (InputException | NotFoundException e) {
      result
          .isError(true)
          .addTextContent(Texts.cut(String.valueOf(e.getMessage()), Page.MAX_ERROR_LENGTH));
    } catch (RuntimeException | StackOverflowError e) {
      result.isError(true).addTextContent("internal error: " + e);
    }
    return result.build();
  }
}
