/** Reads Swift. */
@NullMarked
package repomap.languages.swift;

import org.jspecify.annotations.NullMarked;
