/** The little of JDBC that the .osy export and symdb need, with errors in the user's terms. */
@NullMarked
package repomap.sqlite;

import org.jspecify.annotations.NullMarked;
