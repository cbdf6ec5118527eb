package repomap.graph.rank;

/** What one signal adds to a file's points, or takes away, and in words why. */
public record Reason(Signal signal, double points, String detail) {}
