/** The Model Context Protocol server, on the official Java SDK. */
@NullMarked
package repomap.mcp;

import org.jspecify.annotations.NullMarked;
