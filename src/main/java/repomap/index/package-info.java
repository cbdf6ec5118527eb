/** Runs the stages in order, redoing only what a change needs. */
@NullMarked
package repomap.index;

import org.jspecify.annotations.NullMarked;
