package repomap.languages;

import repomap.model.Limits;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Tree;

/**
 * What an extractor is given.
 *
 * @param extension in lower case, without the dot
 * @param text UTF-8 without a mark, with LF line endings
 * @param keepLocals whether an editor wants {@link repomap.model.FileFacts#locals}
 */
public record SourceFile(String extension, byte[] text, Limits limits, boolean keepLocals) {
  /** The same file, as a grammar is to see it. */
  public SourceFile withText(byte[] other) {
    return new SourceFile(extension, other, limits, keepLocals);
  }

  public Tree parse(Grammar grammar) throws UnmappableException {
    return grammar.parse(text, limits);
  }

  /** Parses code in which a bracket may have been left open; see {@link Rewrite#balanced}. */
  public Tree parseBalanced(Grammar grammar) throws UnmappableException {
    return Rewrite.balanced(this, grammar, parse(grammar));
  }
}
