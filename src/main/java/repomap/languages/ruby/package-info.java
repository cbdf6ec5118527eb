/** Ruby: its extractor and its rule for finding required files. */
@NullMarked
package repomap.languages.ruby;

import org.jspecify.annotations.NullMarked;
