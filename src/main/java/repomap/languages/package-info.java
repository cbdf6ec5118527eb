/** Syntax trees to FileFacts: what every language shares, and the list of languages. */
@NullMarked
package repomap.languages;

import org.jspecify.annotations.NullMarked;
