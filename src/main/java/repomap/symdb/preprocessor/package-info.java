/** Replays the preprocessor over a parsed unit, because libclang gives no macro's result. */
@NullMarked
package repomap.symdb.preprocessor;

import org.jspecify.annotations.NullMarked;
