/** The .osy file of a unit's syntax tree: compile, read, merge, dump and export. */
@NullMarked
package repomap.osy;

import org.jspecify.annotations.NullMarked;
