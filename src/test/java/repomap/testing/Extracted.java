package repomap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import repomap.languages.Language;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Limits;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.UnmappableException;

/** The facts of one source text, for tests of what the map does not print. */
public record Extracted(FileFacts facts) {
  public static Extracted of(Language language, String source) throws UnmappableException {
    return of(language, language.extensions().get(0), source);
  }

  public static Extracted of(Language language, String extension, String source)
      throws UnmappableException {
    return new Extracted(
        language.extract(new SourceFile(extension, source.getBytes(UTF_8), Limits.DEFAULT, true)));
  }

  /** The first listed symbol of this name. */
  public Symbol symbol(String name) {
    return facts.symbols().stream()
        .filter(s -> s.isListed() && s.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Each parameter of a function, as {@code name|type}. */
  public List<String> parameters(String function) {
    return symbol(function).signature().parameters().stream()
        .map(p -> p.name() + "|" + p.typeText())
        .toList();
  }

  /** Each printed import, as {@code module [names] alias}. */
  public List<String> imports() {
    return facts.imports().stream()
        .filter(i -> !i.implicit())
        .map(i -> (i.module() + " " + i.names() + " " + i.alias()).strip())
        .toList();
  }

  public List<String> uses(Role role) {
    return IntStream.range(0, facts.uses().size())
        .filter(use -> facts.uses().role(use) == role)
        .mapToObj(facts.uses()::name)
        .toList();
  }
}
