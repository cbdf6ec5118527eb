package repomap.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import repomap.serve.Envelope;
import repomap.serve.Envelope.Malformed;
import repomap.serve.Inbox;
import repomap.source.Failures;

/**
 * MCP's stdio transport: one message a line. The SDK's own ends the session at the first malformed
 * line, and drops the answers that are still due when its input ends.
 */
final class LineTransport implements McpServerTransportProvider, McpServerTransport {
  private static final Map<String, Class<?>> PARAMETERS =
      Map.of(
          McpSchema.METHOD_INITIALIZE,
          McpSchema.InitializeRequest.class,
          McpSchema.METHOD_TOOLS_CALL,
          McpSchema.CallToolRequest.class);

  private static final Inbox.Cancellation CANCELLATION =
      new Inbox.Cancellation("notifications/cancelled", "requestId");

  private final InputStream in;
  private final OutputStream out;
  private final McpJsonMapper mapper;
  private @Nullable McpServerSession session;
  private volatile boolean initialized;

  /** A cancelled request gets no answer, even if its work is done. */
  private volatile BooleanSupplier isCancelled = () -> false;

  LineTransport(InputStream in, OutputStream out, McpJsonMapper mapper) {
    this.in = new BufferedInputStream(in);
    this.out = out;
    this.mapper = mapper;
  }

  /** Handles messages one at a time until the input ends. */
  void serve() throws IOException {
    try (Inbox inbox = new Inbox(this::readMessage, CANCELLATION)) {
      isCancelled = inbox::isCancelled;
      while (true) {
        try {
          Envelope message = inbox.take();
          if (message == null) {
            return;
          }
          // No other notification of a client matters here.
          if (message.id() != null && !inbox.isCancelled()) {
            answer(message);
          }
        } catch (Malformed e) {
          write(e.response());
        }
      }
    }
  }

  private void answer(Envelope request) throws Malformed {
    String method = request.method();
    McpSchema.JSONRPCRequest message = parse(request);
    if (initialized || method.equals(McpSchema.METHOD_INITIALIZE)) {
      handle(message);
      // Until this notification the SDK would hold every request back, and with it this loop.
      if (initialized && method.equals(McpSchema.METHOD_INITIALIZE)) {
        handle(
            new McpSchema.JSONRPCNotification(McpSchema.METHOD_NOTIFICATION_INITIALIZED, Map.of()));
      }
    } else if (method.equals(McpSchema.METHOD_PING)) {
      send(McpSchema.JSONRPCResponse.result(message.id(), Map.of()));
    } else {
      int code = method.startsWith("tools/") ? Envelope.INVALID_REQUEST : Envelope.METHOD_NOT_FOUND;
      throw request.refusal(code, method + ": send initialize first");
    }
  }

  /** The SDK would report parameters of the wrong shape as an internal error. */
  private McpSchema.JSONRPCRequest parse(Envelope request) throws Malformed {
    Class<?> type = PARAMETERS.get(request.method());
    if (!request.params().isJsonObject() && (type != null || !request.params().isJsonNull())) {
      throw request.refusal(
          Envelope.INVALID_PARAMS, request.method() + ": \"params\" must be an object");
    }
    try {
      McpSchema.JSONRPCRequest message =
          mapper.readValue(request.text(), McpSchema.JSONRPCRequest.class);
      if (type != null) {
        mapper.convertValue(message.params(), type);
      }
      return message;
    } catch (IOException | RuntimeException e) {
      String problem = Failures.firstLine(e);
      throw request.refusal(Envelope.INVALID_PARAMS, request.method() + ": " + problem);
    }
  }

  private void handle(McpSchema.JSONRPCMessage message) {
    Objects.requireNonNull(session).handle(message).block();
  }

  private @Nullable String readMessage(Consumer<Malformed> faults) throws IOException {
    while (true) {
      try {
        String line = readLine();
        if (line == null || !line.isBlank()) {
          return line;
        }
      } catch (Malformed e) {
        faults.accept(e);
      }
    }
  }

  private @Nullable String readLine() throws IOException, Malformed {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next;
    while ((next = in.read()) >= 0 && next != '\n') {
      if (line.size() <= Envelope.MAX_BYTES) {
        line.write(next);
      }
    }
    if (line.size() > Envelope.MAX_BYTES) {
      throw new Malformed(null, Envelope.PARSE_ERROR, Envelope.TOO_LONG);
    }
    return next < 0 && line.size() == 0 ? null : line.toString(UTF_8).replaceFirst("^\uFEFF", "");
  }

  private void send(McpSchema.JSONRPCMessage message) {
    initialized |=
        message instanceof McpSchema.JSONRPCResponse response
            && response.result() instanceof McpSchema.InitializeResult;
    try {
      if (!isCancelled.getAsBoolean()) {
        write(mapper.writeValueAsString(message));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(String json) throws IOException {
    out.write((json + "\n").getBytes(UTF_8));
    out.flush();
  }

  @Override
  public void setSessionFactory(McpServerSession.Factory factory) {
    session = factory.create(this);
  }

  @Override
  public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
    return Mono.fromRunnable(() -> send(message));
  }

  @Override
  public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
    return mapper.convertValue(data, type);
  }

  @Override
  public Mono<Void> notifyClients(String method, Object params) {
    return Objects.requireNonNull(session).sendNotification(method, params);
  }

  @Override
  public List<String> protocolVersions() {
    return McpServerTransportProvider.super.protocolVersions();
  }

  /** The streams are the caller's, so there is nothing to close. */
  @Override
  public Mono<Void> closeGracefully() {
    return Mono.empty();
  }

  @Override
  public void close() {
    McpServerTransportProvider.super.close();
  }
}
