/** Go: its extractor and its rule for finding packages. */
@NullMarked
package repomap.languages.go;

import org.jspecify.annotations.NullMarked;
