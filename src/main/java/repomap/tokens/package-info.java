/** Counts tokens as a model's tokenizer does. */
@NullMarked
package repomap.tokens;

import org.jspecify.annotations.NullMarked;
