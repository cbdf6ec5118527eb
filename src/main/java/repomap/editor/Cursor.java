package repomap.editor;

import repomap.model.Position;

/** The place in a mapped file that a query is about. */
public record Cursor(int file, Position position) {}
