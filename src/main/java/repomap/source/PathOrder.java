package repomap.source;

import java.util.Comparator;

/** The one order of paths: by code point, which is also git's order of UTF-8 bytes. */
public final class PathOrder implements Comparator<String> {
  public static final Comparator<String> CODE_POINTS = new PathOrder();

  private PathOrder() {}

  @Override
  public int compare(String a, String b) {
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      char x = a.charAt(i);
      char y = b.charAt(i);
      if (x != y) {
        return weight(x) - weight(y);
      }
    }
    return a.length() - b.length();
  }

  private static int weight(char c) {
    return Character.isSurrogate(c) ? c + 0x10000 : c;
  }
}
