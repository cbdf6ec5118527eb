/** JavaScript and TypeScript, which share their modules and most of their syntax. */
@NullMarked
package repomap.languages.javascript;

import org.jspecify.annotations.NullMarked;
