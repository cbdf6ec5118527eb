/** Places blocks in chunks so that a provider's prompt cache can keep the first ones. */
@NullMarked
package repomap.tiers;

import org.jspecify.annotations.NullMarked;
