/**
 * The watcher, which keeps one root's index current, and the socket over which it answers commands.
 */
@NullMarked
package repomap.watch;

import org.jspecify.annotations.NullMarked;
