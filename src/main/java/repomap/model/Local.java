package repomap.model;

import java.util.List;

/**
 * A local variable or parameter. Only the editor queries gather these.
 *
 * @param scope where it is visible
 * @param value the expression for what it holds
 */
public record Local(String name, Position position, Range scope, int value, List<Position> uses) {}
