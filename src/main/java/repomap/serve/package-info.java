/** What the language server and the MCP server share. */
@NullMarked
package repomap.serve;

import org.jspecify.annotations.NullMarked;
