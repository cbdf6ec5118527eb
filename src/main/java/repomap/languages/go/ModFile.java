package repomap.languages.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.model.RepoPaths;

/**
 * What a {@code go.mod} or {@code go.work} file says about where packages are.
 *
 * @param path the module's import path, or empty
 * @param required the modules that it depends on
 * @param replaced the folder that stands for each of some modules
 * @param used the folders of a workspace's modules
 */
record ModFile(String path, Set<String> required, Map<String, String> replaced, Set<String> used) {
  static final ModFile NONE = new ModFile("", Set.of(), Map.of(), Set.of());

  private static final Pattern WORD =
      Pattern.compile("//.*|\"([^\"]*)\"|`([^`]*)`|=>|[()]|(?:(?!//|=>)[^\\s()])++");

  /** Folders are made relative to the root, and left out if they lie outside it. */
  static ModFile parse(String folder, String text) {
    String path = "";
    Set<String> required = new HashSet<>();
    Map<String, String> replaced = new HashMap<>();
    Set<String> used = new HashSet<>();
    for (List<String> words : directives(text)) {
      String subject = words.get(1);
      int arrow = words.indexOf("=>");
      String place =
          words.get(arrow > 0 && arrow + 1 < words.size() ? arrow + 1 : 1).replace('\\', '/');
      String local = RepoPaths.resolve(folder, place);
      switch (words.get(0)) {
        case "module" -> path = subject;
        case "require" -> required.add(subject);
        case "replace" -> {
          if (local != null && place.startsWith(".")) {
            replaced.put(subject, local);
          }
        }
        case "use" -> {
          if (local != null) {
            used.add(local);
          }
        }
        default -> {}
      }
    }
    return new ModFile(path, required, replaced, used);
  }

  /** Each directive's verb and its one or more arguments, with blocks spelled out. */
  private static List<List<String>> directives(String text) {
    List<List<String>> directives = new ArrayList<>();
    String block = "";
    for (String line : text.lines().toList()) {
      List<String> words = new ArrayList<>(block.isEmpty() ? List.of() : List.of(block));
      for (Matcher word = WORD.matcher(line); word.find() && !word.group().startsWith("//"); ) {
        if (word.group().equals("(") || word.group().equals(")")) {
          block = word.group().equals("(") && !words.isEmpty() ? words.get(0) : "";
        } else {
          words.add(
              Objects.requireNonNullElse(
                  word.group(1), Objects.requireNonNullElse(word.group(2), word.group())));
        }
      }
      if (words.size() > 1) {
        directives.add(words);
      }
    }
    return directives;
  }
}
