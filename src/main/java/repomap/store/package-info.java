/** The cache on disk: an append-only pack of blobs, and a manifest that names them. */
@NullMarked
package repomap.store;

import org.jspecify.annotations.NullMarked;
