package repomap.graph;

import java.util.List;
import repomap.model.FileFacts;
import repomap.model.Link;
import repomap.model.Outgoing;
import repomap.model.Symbol;
import repomap.model.SymbolIds;
import repomap.model.Target;

/** The mapped files and their resolved references. Files are numbered from 0 in path order. */
public interface Codebase {
  int size();

  /** -1 for a path that is not mapped. */
  int id(String path);

  String path(int id);

  boolean isTest(int id);

  /** A hash that changes with the file's content. */
  long version(int id);

  FileFacts facts(int id);

  /** The symbols of its facts alone, for a scan of many files. */
  List<Symbol> symbols(int id);

  /** A quick test that is true for every name that the file defines, and for few others. */
  boolean mayName(int id, String name);

  SymbolIds symbolIds(int id);

  Outgoing outgoing(int id);

  /** The ids of {@link Outgoing#files}, in order, at a fraction of the cost. */
  int[] referred(int id);

  /** Its resolved uses in source order, then the links from its definitions to their prototypes. */
  List<Link> links(int id);

  /** The symbol that a target names. */
  default Symbol symbol(Target target) {
    int file = id(target.path());
    return facts(file).symbols().get(symbolIds(file).index(target));
  }
}
