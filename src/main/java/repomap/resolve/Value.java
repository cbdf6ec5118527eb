package repomap.resolve;

import java.util.List;
import java.util.Map;
import repomap.languages.Language;
import repomap.model.ImportTarget;

/**
 * What is known of an expression's value. Values can share parts without limit, so they are
 * compared by {@link Values#same} and never by {@code equals}.
 */
sealed interface Value {
  Value UNKNOWN = new Unknown();

  /** Nothing is known. */
  record Unknown() implements Value {}

  /** A module of the repository, whose submodules the importer's language finds. */
  record Module(ImportTarget.Inside target, Language language) implements Value {}

  /** A global namespace, as one file names it. */
  record Namespace(String name, OpenFile from) implements Value {}

  /** An object of a class, with the values of its type parameters. */
  record Instance(Ref type, Map<Ref, Value> bindings) implements Value {}

  /** A type itself: {@code instance} is a value of it, once its parameters are given. */
  record Type(Value instance, List<Ref> parameters) implements Value {}

  /** A function or a set of overloads. */
  record Callable(List<Ref> overloads, Map<Ref, Value> bindings) implements Value {}

  /** A value of a type parameter; for a class or an out-of-line method, its receiver. */
  record Variable(Ref parameter) implements Value {}

  /** A receiver whose members are those of its bases. */
  record Super(Ref type) implements Value {}

  /** Values by position. */
  record Tuple(List<Value> items) implements Value {}

  /** One of several values, none of them a union or unknown. */
  record Union(List<Value> alternatives) implements Value {}
}
