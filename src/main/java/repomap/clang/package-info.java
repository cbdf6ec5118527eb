/**
 * The one libclang front end, the worker processes that confine it, and the flags that it is given.
 */
@NullMarked
package repomap.clang;

import org.jspecify.annotations.NullMarked;
