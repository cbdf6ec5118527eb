package repomap.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.model.FileFacts;
import repomap.model.RepoPaths;

/**
 * A name as a user types it: {@code validate}, {@code User.validate}, {@code ns::f}, {@code
 * app.models.User}, {@code src/models.py:User} or {@code src/models.py:12}.
 *
 * @param file the path, or the end of one, that the symbol must stand in; or empty
 * @param qualifiers the classes, namespaces, modules and folders before the name
 * @param isAbsolute whether it began with {@code ::}, so that nothing more may stand around it
 */
public record SymbolName(String file, List<String> qualifiers, String name, boolean isAbsolute) {
  private static final Pattern FILE = Pattern.compile("(.*?[^:]):(?!:)(.+)");
  private static final Pattern OPERATOR = Pattern.compile("(?<![\\w$])operator(?![\\w$]).+");
  private static final Pattern SEPARATOR = Pattern.compile("::|\\.|\\\\|->|(?<=\\w)#");
  private static final Set<String> FOLDER_MODULES = Set.of("__init__", "index", "mod");

  public static SymbolName parse(String text) {
    String rest = text.strip();
    String file = "";
    Matcher inFile = FILE.matcher(rest);
    if (inFile.matches()) {
      file = inFile.group(1).replaceFirst("^\\./", "");
      rest = inFile.group(2);
    }
    boolean isAbsolute = rest.startsWith("::");
    Matcher operator = OPERATOR.matcher(rest);
    boolean isOperator = operator.find() && !operator.group().matches("operator(\\.|::).*");
    List<String> steps =
        steps(isOperator ? rest.substring(0, operator.start()) : rest.replaceFirst("\\(\\)$", ""));
    String name =
        isOperator ? operator.group() : steps.isEmpty() ? rest : steps.remove(steps.size() - 1);
    return new SymbolName(file, steps, name, isAbsolute);
  }

  private static List<String> steps(String qualified) {
    List<String> steps = new ArrayList<>();
    StringBuilder bare = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < qualified.length(); i++) {
      char c = qualified.charAt(i);
      depth += c == '<' && i > 0 && qualified.indexOf('>', i) > 0 ? 1 : 0;
      bare.append(depth == 0 ? String.valueOf(c) : "");
      depth -= c == '>' && depth > 0 ? 1 : 0;
    }
    for (String step : SEPARATOR.split(bare, -1)) {
      if (!step.isEmpty()) {
        steps.add(step);
      }
    }
    return steps;
  }

  boolean allows(String path) {
    return file.isEmpty() || path.equals(file) || path.endsWith("/" + file);
  }

  /** The line that it gives in place of a name, or 0. */
  int line() {
    return !file.isEmpty() && name.matches("\\d{1,9}(:\\d+)?")
        ? Integer.parseInt(name.split(":", 2)[0])
        : 0;
  }

  /** How well the qualifiers describe a symbol of this name. */
  public Fit fit(String path, FileFacts facts, int symbol) {
    String qualified = facts.qualifiedName(symbol);
    int own = facts.symbols().get(symbol).name().length();
    List<String> around = steps(qualified.substring(0, qualified.length() - own));
    if (around.equals(qualifiers)) {
      return Fit.WHOLE;
    }
    if (isAbsolute) {
      return Fit.NONE;
    }
    List<String> module = new ArrayList<>(Arrays.asList(RepoPaths.parent(path).split("/", -1)));
    if (!FOLDER_MODULES.contains(RepoPaths.stem(path))
        || qualifiers.contains(RepoPaths.stem(path))) {
      module.add(RepoPaths.stem(path));
    }

    module.addAll(around);
    if (Collections.lastIndexOfSubList(module, qualifiers) == module.size() - qualifiers.size()
        && qualifiers.size() <= module.size()) {
      return Fit.END;
    }
    int matched = 0;
    for (String step : module) {
      matched += matched < qualifiers.size() && step.equals(qualifiers.get(matched)) ? 1 : 0;
    }
    return matched == qualifiers.size() ? Fit.LOOSE : Fit.NONE;
  }

  /** From worst to best. */
  public enum Fit {
    NONE,
    /** Some steps are left out, as in the name under which a package re-exports a class. */
    LOOSE,
    /** They are the last steps of its folders, module and enclosing symbols. */
    END,
    /** They are exactly its enclosing symbols. */
    WHOLE
  }
}
