package repomap.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import repomap.editor.Completions;
import repomap.editor.Cursor;

/** The completion request. */
final class Completing {
  /** A longer list is marked as incomplete, so the editor asks again as the name grows. */
  private static final int MAX_ITEMS = 1_000;

  private Completing() {}

  static CompletionList complete(Session session, CompletionParams params) {
    return session.ask(
        params.getTextDocument().getUri(),
        new CompletionList(List.of()),
        (translator, file) -> {
          Cursor cursor = translator.cursor(file, params.getPosition());
          Completions completions = Completions.at(translator.view(), cursor);
          // A colon or a greater-than sign triggers us only as half of `::` or `->`.
          boolean unasked =
              params.getContext() != null
                  && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter
                  && !completions.afterReceiver();
          return unasked
              ? new CompletionList(List.of())
              : list(completions, translator.position(file, cursor.position()));
        });
  }

  private static CompletionList list(Completions completions, Position end) {
    Position start =
        new Position(end.getLine(), end.getCharacter() - completions.prefix().length());
    List<CompletionItem> items = new ArrayList<>();
    for (Completions.Item found : completions.items().stream().limit(MAX_ITEMS).toList()) {
      CompletionItem item = new CompletionItem(found.label());
      item.setKind(Symbols.completionKind(found.kind()));
      item.setDetail(found.detail());
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      item.setTextEdit(Either.forLeft(new TextEdit(new Range(start, end), found.label())));
      items.add(item);
    }
    return new CompletionList(completions.items().size() > MAX_ITEMS, items);
  }
}
