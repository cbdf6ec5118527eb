/** Reads C#. */
@NullMarked
package repomap.languages.csharp;

import org.jspecify.annotations.NullMarked;
