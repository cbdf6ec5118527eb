/** The language server, on lsp4j. */
@NullMarked
package repomap.lsp;

import org.jspecify.annotations.NullMarked;
