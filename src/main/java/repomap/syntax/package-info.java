/** Bytes to a flat syntax tree, and queries over it. */
@NullMarked
package repomap.syntax;

import org.jspecify.annotations.NullMarked;
