package repomap.lsp;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;
import repomap.index.Build;
import repomap.index.Reporter;
import repomap.model.InputException;
import repomap.serve.Envelope;
import repomap.serve.Envelope.Malformed;
import repomap.serve.Inbox;
import repomap.serve.ServedRoot;

/**
 * Serves one editor. Messages are handled one at a time, in order, so each answer sees every change
 * that was sent before its request.
 */
public final class LspConnection {
  /** Opens the root, given the folder that the editor names, if it names one. */
  public interface Opener {
    ServedRoot open(@Nullable Path named);
  }

  private static final Inbox.Cancellation CANCELLATION =
      new Inbox.Cancellation("$/cancelRequest", "id");

  private final MessageJsonHandler json = new MessageJsonHandler(Map.of());
  private final Frames frames;
  private final Opener opener;
  private final Reporter reporter;
  private @Nullable Session session;
  private boolean shutDown;

  public LspConnection(InputStream in, OutputStream out, Opener opener, Reporter reporter) {
    this.frames = new Frames(in, out);
    this.opener = opener;
    this.reporter = reporter;
  }

  /**
   * Runs to the end of the input or to {@code exit}; false if that came before {@code shutdown}.
   */
  public boolean serve() throws IOException {
    try (Inbox inbox = new Inbox(frames, CANCELLATION)) {
      while (true) {
        try {
          Envelope message = inbox.take();
          if (message == null) {
            return true;
          } else if (inbox.isCancelled()) {
            throw message.refusal(ResponseErrorCode.RequestCancelled.getValue(), "cancelled");
          } else if (message.id() != null) {
            frames.write(response(message.id(), answer(message)));
          } else if (message.method().equals("exit")) {
            return shutDown;
          } else {
            notice(message);
          }
        } catch (Malformed e) {
          frames.write(e.response());
        }
      }
    }
  }

  private String response(JsonPrimitive id, @Nullable Object result) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(
        id.isString() ? Either.forLeft(id.getAsString()) : Either.forRight(id.getAsLong()));
    response.setResult(result);
    return json.serialize(response);
  }

  private @Nullable Object answer(Envelope request) throws Malformed {
    try {
      return dispatch(request);
    } catch (InputException e) {
      throw request.refusal(
          ResponseErrorCode.RequestFailed.getValue(), String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      throw request.refusal(ResponseErrorCode.InternalError.getValue(), "internal error: " + e);
    }
  }

  private @Nullable Object dispatch(Envelope request) throws Malformed {
    boolean initializes = request.method().equals("initialize");
    if (shutDown || (initializes && session != null)) {
      throw request.refusal(
          Envelope.INVALID_REQUEST,
          "the server is " + (shutDown ? "shut down" : "already initialized"));
    }
    if (initializes) {
      return initialize(Method.params(InitializeParams.class, request, json.getGson()));
    }
    if (session == null) {
      throw request.refusal(
          ResponseErrorCode.ServerNotInitialized.getValue(), "send initialize first");
    }
    if (request.method().equals("shutdown")) {
      shutDown = true;
      return null;
    }
    Method<?> method = Methods.REQUESTS.get(request.method());
    if (method == null) {
      throw request.refusal(Envelope.METHOD_NOT_FOUND, request.method() + ": not supported");
    }
    return method.call(session, request, json.getGson());
  }

  /** A notification has no answer, so what is wrong with one goes to the log. */
  private void notice(Envelope notification) {
    Method<?> method = Methods.NOTIFICATIONS.get(notification.method());
    try {
      if (session != null && method != null) {
        method.call(session, notification, json.getGson());
      } else if (session != null && notification.method().equals("initialized")) {
        session.ask(Translator::view);
      }
    } catch (Malformed | InputException e) {
      reporter.warn(String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      reporter.warn("internal error: " + e);
    }
  }

  private InitializeResult initialize(InitializeParams params) {
    Path named = folder(params);
    session = new Session(opener.open(named), named, client(params.getCapabilities()));
    return new InitializeResult(Methods.capabilities(), new ServerInfo("repomap", Build.version()));
  }

  @SuppressWarnings("deprecation") // Older editors send nothing but these.
  private static @Nullable Path folder(InitializeParams params) {
    if (params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()) {
      return Uris.file(params.getWorkspaceFolders().get(0).getUri());
    }
    if (params.getRootUri() != null) {
      return Uris.file(params.getRootUri());
    }
    return params.getRootPath() == null ? null : Path.of(params.getRootPath()).toAbsolutePath();
  }

  private static Session.Client client(@Nullable ClientCapabilities capabilities) {
    Optional<TextDocumentClientCapabilities> documents =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    return new Session.Client(
        documents
            .map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .map(formats -> formats.contains(MarkupKind.MARKDOWN))
            .orElse(true),
        documents
            .map(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
            .orElse(false));
  }
}
