package repomap.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;
import repomap.serve.Envelope;
import repomap.source.Failures;

/** One request or notification: the lsp4j class of its parameters, and what is done with them. */
record Method<P>(Class<P> type, BiFunction<Session, P, @Nullable Object> handler) {
  static <P> Method<P> notification(Class<P> type, BiConsumer<Session, P> handler) {
    return new Method<>(
        type,
        (session, params) -> {
          handler.accept(session, params);
          return null;
        });
  }

  @Nullable Object call(Session session, Envelope message, Gson gson) throws Envelope.Malformed {
    return handler.apply(session, params(type, message, gson));
  }

  /** Refuses parameters of the wrong shape, and those that lack a required field. */
  static <P> P params(Class<P> type, Envelope message, Gson gson) throws Envelope.Malformed {
    JsonElement json = message.params();
    String problem = "\"params\" must be an object";
    try {
      if (json.isJsonObject()) {
        P params = gson.fromJson(json, type);
        NotificationMessage carrier = new NotificationMessage();
        carrier.setMethod(message.method());
        carrier.setParams(params);
        new ReflectiveMessageValidator().consume(carrier);
        return params;
      }
    } catch (MessageIssueException e) {
      problem = e.getIssues().stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
    } catch (JsonParseException | IllegalArgumentException | IllegalStateException e) {
      problem = Failures.firstLine(e);
    }
    throw message.refusal(Envelope.INVALID_PARAMS, message.method() + ": " + problem);
  }
}
