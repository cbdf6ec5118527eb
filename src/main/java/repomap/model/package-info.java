/** The values that every stage shares. It depends on no other package. */
@NullMarked
package repomap.model;

import org.jspecify.annotations.NullMarked;
