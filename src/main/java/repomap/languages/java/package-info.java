/** Java: its extractor, and the names of the libraries that it imports. */
@NullMarked
package repomap.languages.java;

import org.jspecify.annotations.NullMarked;
