/** Chooses the most useful part of a map that a number of tokens can hold. */
@NullMarked
package repomap.budget;

import org.jspecify.annotations.NullMarked;
