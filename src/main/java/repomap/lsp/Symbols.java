package repomap.lsp;

import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import repomap.editor.Outline;
import repomap.editor.Span;
import repomap.editor.Summaries;
import repomap.graph.SymbolRef;
import repomap.index.Index;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Trait;

/** Puts symbols into the protocol's shapes. */
record Symbols(Translator translator) {
  DocumentSymbol tree(int file, Outline outline) {
    Symbol symbol = outline.symbol();
    return new DocumentSymbol(
        name(symbol),
        kind(symbol),
        extent(file, symbol),
        translator.range(Span.of(file, symbol)),
        Summaries.signature(symbol).strip(),
        outline.children().stream().map(child -> tree(file, child)).toList());
  }

  WorkspaceSymbol found(SymbolRef ref) {
    Index index = translator.view().index();
    Symbol symbol = ref.in(index);
    return new WorkspaceSymbol(
        symbol.name(),
        kind(symbol),
        Either.forLeft(translator.location(Span.of(ref.file(), symbol))),
        index.facts(ref.file()).ownerName(ref.symbol()));
  }

  /** A file's top level is shown as the file. */
  CallHierarchyItem caller(SymbolRef ref) {
    Index index = translator.view().index();
    String uri = translator.uri(ref.file());
    if (ref.symbol() == Symbol.FILE) {
      Range start = translator.range(Span.startOf(ref.file()));
      return new CallHierarchyItem(index.path(ref.file()), SymbolKind.File, uri, start, start);
    }
    Symbol symbol = ref.in(index);
    CallHierarchyItem item =
        new CallHierarchyItem(
            symbol.name(),
            kind(symbol),
            uri,
            extent(ref.file(), symbol),
            translator.range(Span.of(ref.file(), symbol)));
    item.setDetail(Summaries.of(index.facts(ref.file()), ref.symbol()));
    return item;
  }

  /** Editors refuse a symbol whose name lies outside its range. */
  private Range extent(int file, Symbol symbol) {
    repomap.model.Range name = Span.of(file, symbol).range();
    return translator.range(
        new Span(
            file,
            new repomap.model.Range(
                Collections.min(List.of(name.start(), symbol.range().start())),
                Collections.max(List.of(name.end(), symbol.range().end())))));
  }

  private static String name(Symbol symbol) {
    String name = symbol.signature().qualifier() + symbol.name();
    return name.isBlank() ? '"' + name + '"' : name;
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case CLASS, EXTENSION, TYPE, TYPE_PARAMETER -> SymbolKind.Class;
      case INTERFACE -> SymbolKind.Interface;
      case ENUM -> SymbolKind.Enum;
      case NAMESPACE -> SymbolKind.Namespace;
      case FUNCTION -> SymbolKind.Function;
      case METHOD -> symbol.has(Trait.CONSTRUCTOR) ? SymbolKind.Constructor : SymbolKind.Method;
      case PROPERTY -> SymbolKind.Property;
      case FIELD -> SymbolKind.Field;
      case MACRO -> symbol.takesParameters() ? SymbolKind.Function : SymbolKind.Constant;
      case VARIABLE, ALIAS, WILDCARD -> SymbolKind.Variable;
    };
  }

  static CompletionItemKind completionKind(Kind kind) {
    return switch (kind) {
      case CLASS, EXTENSION, TYPE, TYPE_PARAMETER -> CompletionItemKind.Class;
      case INTERFACE -> CompletionItemKind.Interface;
      case ENUM -> CompletionItemKind.Enum;
      case NAMESPACE, ALIAS, WILDCARD -> CompletionItemKind.Module;
      case FUNCTION -> CompletionItemKind.Function;
      case METHOD -> CompletionItemKind.Method;
      case PROPERTY -> CompletionItemKind.Property;
      case FIELD -> CompletionItemKind.Field;
      case MACRO -> CompletionItemKind.Constant;
      case VARIABLE -> CompletionItemKind.Variable;
    };
  }
}
