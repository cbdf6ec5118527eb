/** Reads Kotlin. */
@NullMarked
package repomap.languages.kotlin;

import org.jspecify.annotations.NullMarked;
