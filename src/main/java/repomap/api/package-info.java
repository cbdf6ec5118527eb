/** The public Java API, and the only package that stays compatible from release to release. */
@NullMarked
package repomap.api;

import org.jspecify.annotations.NullMarked;
