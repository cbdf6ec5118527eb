/** Who refers to whom: incoming references, graph queries and rank. */
@NullMarked
package repomap.graph;

import org.jspecify.annotations.NullMarked;
