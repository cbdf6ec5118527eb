package repomap.model;

/**
 * One resolved name in a file.
 *
 * @param name the identifier as written
 * @param enclosing the nearest listed symbol around it, or {@link Symbol#FILE}; for {@link
 *     Role#DEFINES}, the definition
 * @param target an index into the file's {@link Outgoing#targets}
 */
public record Link(String name, int line, int column, Role role, int enclosing, int target) {}
