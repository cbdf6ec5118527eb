/** The commands for C and C++: osy, ccindex and symdb. */
@NullMarked
package repomap.cli.cpp;

import org.jspecify.annotations.NullMarked;
