package repomap.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.graph.Codebase;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.Kind;
import repomap.model.Link;
import repomap.model.Parameter;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.Target;
import repomap.model.Trait;
import repomap.model.Uses;

/** Writes one file's line of {@code export symbols}. */
public final class SymbolsJson {
  private final Codebase codebase;
  private final int id;
  private final JsonWriter json;
  private final FileFacts facts;
  private final Map<Integer, List<Integer>> children;
  private final Map<Integer, List<Integer>> calls = new HashMap<>();
  private final Map<Position, Target> callTargets = new HashMap<>();

  public SymbolsJson(Codebase codebase, int id, JsonWriter json) {
    this.codebase = codebase;
    this.id = id;
    this.json = json;
    this.facts = codebase.facts(id);
    this.children = facts.listedChildren();
    for (int use = 0; use < facts.uses().size(); use++) {
      if (facts.uses().role(use).isCall()) {
        calls.computeIfAbsent(facts.uses().enclosing(use), key -> new ArrayList<>()).add(use);
      }
    }
    List<Target> targets = codebase.outgoing(id).targets();
    for (Link link : codebase.links(id)) {
      callTargets.putIfAbsent(new Position(link.line(), link.column()), targets.get(link.target()));
    }
  }

  public void write() throws IOException {
    json.beginObject()
        .name("file")
        .value(codebase.path(id))
        .name("language")
        .value(facts.dialect());
    json.name("is_test").value(codebase.isTest(id)).name("imports").beginArray();
    for (Import imported : facts.imports()) {
      if (!imported.implicit()) {
        json.beginObject().name("module").value(imported.module());
        strings("names", imported.names());
        json.name("alias").value(orNull(imported.alias())).name("level").value(imported.level());
        json.name("line").value(imported.range().start().line()).endObject();
      }
    }
    json.endArray();
    json.name("symbols");
    writeSymbols();
    callSites(Symbol.FILE);
    json.endObject();
  }

  /** Writes the array of its top-level symbols alone. */
  public void writeSymbols() throws IOException {
    symbols(Symbol.FILE);
  }

  /** The origin's word for a kind, where it has one. */
  public static String kind(Kind kind) {
    return kind.isClassLike() ? "class" : kind == Kind.FIELD ? "variable" : exactKind(kind);
  }

  private static String exactKind(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private void symbols(int parent) throws IOException {
    json.beginArray();
    for (int index : children.getOrDefault(parent, List.of())) {
      symbol(index, facts.symbols().get(index));
    }
    json.endArray();
  }

  private void symbol(int index, Symbol symbol) throws IOException {
    json.beginObject()
        .name("name")
        .value(symbol.name())
        .name("qualified_name")
        .value(facts.qualifiedName(index));
    json.name("kind").value(kind(symbol.kind())).name("exact_kind").value(exactKind(symbol.kind()));
    json.name("file_path").value(codebase.path(id));
    json.name("line").value(symbol.line()).name("column").value(symbol.position().column());
    Range range = symbol.range();
    json.name("range").beginObject();
    json.name("start_line")
        .value(range.start().line())
        .name("start_col")
        .value(range.start().column());
    json.name("end_line").value(range.end().line()).name("end_col").value(range.end().column());
    json.endObject().name("parameters").beginArray();
    for (Parameter parameter : symbol.signature().parameters()) {
      json.beginObject()
          .name("name")
          .value(parameter.name())
          .name("type")
          .value(orNull(parameter.typeText()));
      json.name("default").value(orNull(parameter.defaultText()));
      json.name("form").value(parameter.form().name().toLowerCase(Locale.ROOT)).endObject();
    }
    boolean returns = symbol.kind().isFunction() || symbol.kind() == Kind.PROPERTY;
    json.endArray()
        .name("return_type")
        .value(returns ? orNull(symbol.signature().typeText()) : null);
    json.name("type").value(returns ? null : orNull(symbol.signature().typeText()));
    strings("bases", symbol.signature().bases());
    json.name("is_async")
        .value(symbol.has(Trait.ASYNC))
        .name("docstring")
        .value(orNull(symbol.doc()));
    strings("instance_vars", symbol.kind() == Kind.ENUM ? List.of() : instanceVariables(index));
    callSites(index);
    json.name("children");
    symbols(index);
    json.endObject();
  }

  private List<String> instanceVariables(int index) {
    return children.getOrDefault(index, List.of()).stream()
        .map(facts.symbols()::get)
        .filter(member -> member.kind() == Kind.FIELD && !member.has(Trait.STATIC))
        .map(Symbol::name)
        .distinct()
        .toList();
  }

  private void callSites(int enclosing) throws IOException {
    Uses uses = facts.uses();
    json.name("call_sites").beginArray();
    for (int use : calls.getOrDefault(enclosing, List.of())) {
      Target target = callTargets.get(new Position(uses.line(use), uses.column(use)));
      json.beginObject().name("name").value(uses.name(use)).name("line").value(uses.line(use));
      json.name("is_conditional").value(uses.role(use) == Role.CONDITIONAL_CALL);
      json.name("target_symbol").value(target == null ? null : qualifiedName(target));
      json.name("target_file").value(target == null ? null : target.path()).endObject();
    }
    json.endArray();
  }

  private String qualifiedName(Target target) {
    int file = codebase.id(target.path());
    return codebase.facts(file).qualifiedName(codebase.symbolIds(file).index(target));
  }

  private void strings(String field, List<String> values) throws IOException {
    json.name(field).beginArray();
    for (String value : values) {
      json.value(value);
    }
    json.endArray();
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
