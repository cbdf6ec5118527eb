package repomap.languages.java;

import java.util.Set;
import repomap.languages.ModuleRule;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Texts;

/**
 * Names the library that an import comes from. The resolver finds the repository's own classes by
 * their packages, and prints this name only where it finds none.
 */
public final class Libraries implements ModuleRule {
  /** Prefixes that many unrelated libraries share, and which so name none. */
  private static final Set<String> SHARED =
      Set.of(
          "java",
          "javax",
          "jakarta",
          "jdk",
          "sun",
          "android",
          "androidx",
          "com",
          "org",
          "net",
          "edu",
          "gov",
          "dev",
          "info",
          "com.google",
          "com.sun",
          "com.github",
          "com.fasterxml",
          "com.squareup",
          "com.alibaba",
          "com.android",
          "io.github",
          "org.apache",
          "org.eclipse",
          "org.codehaus",
          "org.jboss",
          "net.sf",
          "co.uk",
          "uk.co");

  private static final int COUNTRY_CODE_LENGTH = 2;

  @Override
  public ImportTarget resolve(String path, Import imported) {
    String name = "";
    for (String step : imported.module().split("\\.", -1)) {
      boolean telling = name.length() > COUNTRY_CODE_LENGTH && !SHARED.contains(name);
      if (telling || (!name.isEmpty() && Texts.isCapitalized(step))) {
        break;
      }
      name = name.isEmpty() ? step : name + "." + step;
    }
    return new ImportTarget.Outside(name);
  }
}
