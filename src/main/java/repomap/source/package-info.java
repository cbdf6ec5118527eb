/** Which files belong to a repository, their text, and safe writing to its .ac-dc folder. */
@NullMarked
package repomap.source;

import org.jspecify.annotations.NullMarked;
