/** Orders files and symbols by how much they matter, to the project or to a task. */
@NullMarked
package repomap.graph.rank;

import org.jspecify.annotations.NullMarked;
