/** The command line. */
@NullMarked
package repomap.cli;

import org.jspecify.annotations.NullMarked;
