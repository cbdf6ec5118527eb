package repomap.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.jspecify.annotations.Nullable;
import repomap.editor.CallHierarchy;
import repomap.editor.Span;
import repomap.editor.View;
import repomap.graph.SymbolRef;

/** The three requests of the call hierarchy. */
final class Calls {
  private Calls() {}

  static List<CallHierarchyItem> prepare(Session session, TextDocumentPositionParams params) {
    return session.askAt(
        params,
        (translator, subjects) ->
            CallHierarchy.roots(translator.view(), subjects).stream()
                .map(new Symbols(translator)::caller)
                .toList());
  }

  static List<CallHierarchyIncomingCall> incoming(
      Session session, CallHierarchyIncomingCallsParams params) {
    return calls(
        session, params.getItem(), CallHierarchy::incoming, CallHierarchyIncomingCall::new);
  }

  static List<CallHierarchyOutgoingCall> outgoing(
      Session session, CallHierarchyOutgoingCallsParams params) {
    return calls(
        session, params.getItem(), CallHierarchy::outgoing, CallHierarchyOutgoingCall::new);
  }

  private static <C> List<C> calls(
      Session session,
      CallHierarchyItem item,
      BiFunction<View, SymbolRef, Map<SymbolRef, List<Span>>> query,
      BiFunction<CallHierarchyItem, List<Range>, C> call) {
    return session.<List<C>>ask(
        item.getUri(),
        List.of(),
        (translator, file) -> {
          List<C> calls = new ArrayList<>();
          SymbolRef symbol =
              item.getKind() == SymbolKind.File ? null : find(translator.view(), file, item);
          if (symbol != null) {
            query
                .apply(translator.view(), symbol)
                .forEach(
                    (other, sites) ->
                        calls.add(
                            call.apply(
                                new Symbols(translator).caller(other),
                                sites.stream().map(translator::range).toList())));
          }
          return calls;
        });
  }

  /** The nearest symbol of the item's name: the file may have changed since the item was made. */
  private static @Nullable SymbolRef find(View view, int file, CallHierarchyItem item) {
    int line = item.getSelectionRange().getStart().getLine() + 1;
    return view.index().symbolIds(file).named(item.getName()).stream()
        .map(symbol -> new SymbolRef(file, symbol))
        .filter(symbol -> symbol.in(view.index()).isListed())
        .min(Comparator.comparingInt(symbol -> Math.abs(symbol.in(view.index()).line() - line)))
        .orElse(null);
  }
}
