/** Facts and references to the text of the map. */
@NullMarked
package repomap.render;

import org.jspecify.annotations.NullMarked;
