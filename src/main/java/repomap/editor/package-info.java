/** The editor queries, one class each, for the command line, the API and both servers. */
@NullMarked
package repomap.editor;

import org.jspecify.annotations.NullMarked;
