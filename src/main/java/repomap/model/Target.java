package repomap.model;

/**
 * A symbol that a file refers to. It is named, not numbered, so it stays right while lines move and
 * other symbols come and go.
 *
 * @param ordinal how many symbols of the same name stand before it in its file
 * @param owner the name of the class that it is a member of, or empty
 * @param firstLine the line of the first use proper in the referring file; 0 if there is none
 */
public record Target(String path, String name, int ordinal, String owner, int firstLine) {}
