package repomap.render;

/**
 * How much each row says.
 *
 * @param lines whether line numbers are printed anywhere
 */
public record Detail(boolean lines, Refs refs) {
  public static final Detail FULL = new Detail(true, Refs.SITES);

  /** How the references that reach a symbol are shown. */
  public enum Refs {
    SITES,
    COUNT,
    NONE
  }

  public boolean isFull() {
    return lines && refs == Refs.SITES;
  }
}
