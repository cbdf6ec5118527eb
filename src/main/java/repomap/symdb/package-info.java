/** The database of tokens, macro results, skipped code and header dependence, and its queries. */
@NullMarked
package repomap.symdb;

import org.jspecify.annotations.NullMarked;
