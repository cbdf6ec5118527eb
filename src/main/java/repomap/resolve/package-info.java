/** Uses to symbols: the one resolver, which knows no language. */
@NullMarked
package repomap.resolve;

import org.jspecify.annotations.NullMarked;
