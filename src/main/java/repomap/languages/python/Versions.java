package repomap.languages.python;

import java.util.regex.Pattern;
import repomap.syntax.Node;

/** Recognises the conditions that tell Python 2 from Python 3. */
final class Versions {
  private static final int MAX_CONDITION_BYTES = 40;
  private static final String FLAG = "(\\w+\\.)?_?(?i:(is_)?py(thon)?)";
  private static final String MAJOR = "sys\\.version_info(\\[0]|\\.major)";
  private static final String THREE = "\\(3,0?\\)";
  private static final Pattern TWO_ONLY =
      Pattern.compile(FLAG + "2|!" + FLAG + "3|" + MAJOR + "(<3|==2)|sys\\.version_info<" + THREE);
  private static final Pattern THREE_ONLY =
      Pattern.compile(
          FLAG + "3|!" + FLAG + "2|" + MAJOR + "(>=3|==3|>2)|sys\\.version_info>=" + THREE);

  private Versions() {}

  static boolean fails(Node condition) {
    return matches(TWO_ONLY, condition);
  }

  static boolean holds(Node condition) {
    return matches(THREE_ONLY, condition);
  }

  private static boolean matches(Pattern pattern, Node condition) {
    return condition.exists()
        && condition.end() - condition.start() <= MAX_CONDITION_BYTES
        && pattern.matcher(condition.text().replace("not ", "!").replace(" ", "")).matches();
  }
}
