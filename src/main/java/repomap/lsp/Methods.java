package repomap.lsp;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceSymbolParams;

/** What the server does between {@code initialize} and {@code shutdown}. */
final class Methods {
  static final Map<String, Method<?>> REQUESTS =
      Map.ofEntries(
          entry(
              "textDocument/documentSymbol",
              new Method<>(DocumentSymbolParams.class, Navigation::outline)),
          entry("workspace/symbol", new Method<>(WorkspaceSymbolParams.class, Navigation::search)),
          entry("textDocument/hover", new Method<>(HoverParams.class, Navigation::hover)),
          entry(
              "textDocument/definition",
              new Method<>(DefinitionParams.class, Navigation::definition)),
          entry(
              "textDocument/declaration",
              new Method<>(DeclarationParams.class, Navigation::declaration)),
          entry(
              "textDocument/references",
              new Method<>(ReferenceParams.class, Navigation::references)),
          entry(
              "textDocument/completion",
              new Method<>(CompletionParams.class, Completing::complete)),
          entry(
              "textDocument/prepareCallHierarchy",
              new Method<>(CallHierarchyPrepareParams.class, Calls::prepare)),
          entry(
              "callHierarchy/incomingCalls",
              new Method<>(CallHierarchyIncomingCallsParams.class, Calls::incoming)),
          entry(
              "callHierarchy/outgoingCalls",
              new Method<>(CallHierarchyOutgoingCallsParams.class, Calls::outgoing)));

  /** Saving needs none: each request looks at the disk. */
  static final Map<String, Method<?>> NOTIFICATIONS =
      Map.of(
          "textDocument/didOpen",
              Method.notification(DidOpenTextDocumentParams.class, Methods::open),
          "textDocument/didChange",
              Method.notification(DidChangeTextDocumentParams.class, Methods::change),
          "textDocument/didClose",
              Method.notification(DidCloseTextDocumentParams.class, Methods::close));

  private Methods() {}

  static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding("utf-16");
    capabilities.setTextDocumentSync(sync);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setWorkspaceSymbolProvider(true);
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setDeclarationProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", ">", ":")));
    capabilities.setCallHierarchyProvider(true);
    return capabilities;
  }

  private static void open(Session session, DidOpenTextDocumentParams params) {
    String path = session.uris.path(params.getTextDocument().getUri());
    session.buffers.open(path, params.getTextDocument().getText());
  }

  private static void change(Session session, DidChangeTextDocumentParams params) {
    String path = session.uris.path(params.getTextDocument().getUri());
    params.getContentChanges().forEach(change -> session.buffers.change(path, change));
  }

  private static void close(Session session, DidCloseTextDocumentParams params) {
    session.buffers.close(session.uris.path(params.getTextDocument().getUri()));
  }
}
