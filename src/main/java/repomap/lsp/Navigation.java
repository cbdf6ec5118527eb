package repomap.lsp;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.jspecify.annotations.Nullable;
import repomap.editor.Definitions;
import repomap.editor.Hover;
import repomap.editor.Outline;
import repomap.editor.Span;
import repomap.editor.Subject;
import repomap.editor.SymbolSearch;
import repomap.editor.Usages;
import repomap.editor.View;
import repomap.graph.SymbolRef;
import repomap.model.FileFacts;

/** The requests that find symbols and lead from one place to another. */
final class Navigation {
  private static final int MAX_FOUND = 200;

  private Navigation() {}

  static List<?> outline(Session session, DocumentSymbolParams params) {
    return session.<List<?>>ask(
        params.getTextDocument().getUri(),
        List.of(),
        (translator, file) -> {
          Symbols shapes = new Symbols(translator);
          FileFacts facts = translator.view().index().facts(file);
          if (session.client.symbolTrees()) {
            return Outline.of(facts).stream().map(top -> shapes.tree(file, top)).toList();
          }
          return IntStream.range(0, facts.symbols().size())
              .filter(symbol -> facts.symbols().get(symbol).isListed())
              .mapToObj(symbol -> shapes.found(new SymbolRef(file, symbol)))
              .toList();
        });
  }

  static List<WorkspaceSymbol> search(Session session, WorkspaceSymbolParams params) {
    return session.ask(
        translator ->
            SymbolSearch.find(translator.view().index(), params.getQuery(), MAX_FOUND).stream()
                .map(new Symbols(translator)::found)
                .toList());
  }

  static org.eclipse.lsp4j.@Nullable Hover hover(
      Session session, TextDocumentPositionParams params) {
    return session
        .askAt(params, (translator, subjects) -> List.of(Hover.of(translator.view(), subjects)))
        .stream()
        .map(
            hover ->
                session.client.markdown()
                    ? new MarkupContent(MarkupKind.MARKDOWN, hover.markdown())
                    : new MarkupContent(MarkupKind.PLAINTEXT, hover.text()))
        .map(org.eclipse.lsp4j.Hover::new)
        .findFirst()
        .orElse(null);
  }

  static List<Location> definition(Session session, TextDocumentPositionParams params) {
    return locations(session, params, Definitions::of);
  }

  static List<Location> declaration(Session session, TextDocumentPositionParams params) {
    return locations(session, params, Definitions::declarations);
  }

  static List<Location> references(Session session, ReferenceParams params) {
    return locations(
        session,
        params,
        params.getContext().isIncludeDeclaration() ? Usages::withDefinitions : Usages::of);
  }

  private static List<Location> locations(
      Session session,
      TextDocumentPositionParams params,
      BiFunction<View, List<Subject>, List<Span>> query) {
    return session.askAt(
        params,
        (translator, subjects) -> translator.locations(query.apply(translator.view(), subjects)));
  }
}
