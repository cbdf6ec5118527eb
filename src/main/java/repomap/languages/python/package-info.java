/** Python: its extractor and its rule for finding modules. */
@NullMarked
package repomap.languages.python;

import org.jspecify.annotations.NullMarked;
