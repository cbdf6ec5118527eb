/** The declarations of one C or C++ file, as records and as JSON. */
@NullMarked
package repomap.ccindex;

import org.jspecify.annotations.NullMarked;
