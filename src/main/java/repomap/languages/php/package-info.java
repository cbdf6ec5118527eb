/** PHP: its extractor and its rule for finding required files. */
@NullMarked
package repomap.languages.php;

import org.jspecify.annotations.NullMarked;
