/** C and C++, read without a preprocessor: a lexical pass masks what the grammars cannot take. */
@NullMarked
package repomap.languages.c;

import org.jspecify.annotations.NullMarked;
