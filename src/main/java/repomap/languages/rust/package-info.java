/** Rust: its extractor and its rule for finding modules and crates. */
@NullMarked
package repomap.languages.rust;

import org.jspecify.annotations.NullMarked;
