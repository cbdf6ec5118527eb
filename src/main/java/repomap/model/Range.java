package repomap.model;

/** A stretch of a file; the end is just past its last character. */
public record Range(Position start, Position end) {
  public boolean contains(Position position) {
    return start.compareTo(position) <= 0 && position.compareTo(end) <= 0;
  }
}
