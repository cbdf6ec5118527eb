/** Makes the map that one message gets: for its task, within its budget, in its chunks. */
@NullMarked
package repomap.prompt;

import org.jspecify.annotations.NullMarked;
