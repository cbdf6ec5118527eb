/** Refines the map of C and C++ with what libclang finds, and keeps each unit's detail on disk. */
@NullMarked
package repomap.refine;

import org.jspecify.annotations.NullMarked;
