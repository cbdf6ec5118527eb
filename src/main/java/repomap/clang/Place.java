package repomap.clang;

import java.io.Serializable;

/** A position as Clang counts it: line and column from 1, column and offset in bytes. */
public record Place(InputFile file, int line, int column, int offset) implements Serializable {}
