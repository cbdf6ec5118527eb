package repomap.graph.rank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.graph.Codebase;
import repomap.model.RepoPaths;

/**
 * The files that a query names outright: by a path, which may be that of another machine or a URL,
 * by a stack frame, or by a module's dotted name.
 */
final class Mentions {
  /**
   * How a file is named.
   *
   * @param strength from 0 to 1
   * @param lines those that the query gives with the path
   */
  record Mention(double strength, String text, List<Integer> lines) {}

  private static final Pattern CHAIN = Pattern.compile("[\\p{L}\\p{N}_$@+./\\\\-]++");
  private static final Pattern LINE =
      Pattern.compile("(?:\"?,? (?:on )?line |:|#L|\\()(\\d{1,9})| in ");
  private static final Set<String> FOLDER_MODULES = Set.of("__init__", "index", "mod");
  private static final double MODULE_STRENGTH = 0.3;

  /** That of the outermost frame of a long trace; the innermost has 1. */
  private static final double OUTER_FRAME_STRENGTH = 0.3;

  /** A name that fits more files than this says nothing. */
  private static final int MOST_NAMESAKES = 20;

  private record Frame(List<Integer> files, String text, List<Integer> lines) {}

  private final Codebase code;
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final Map<String, List<Integer>> byModule = new HashMap<>();
  private final Map<Integer, Mention> mentions = new HashMap<>();

  private Mentions(Codebase code) {
    this.code = code;
  }

  /** By file id. */
  static Map<Integer, Mention> in(String query, Codebase code) {
    Mentions found = new Mentions(code);
    List<Frame> frames = new ArrayList<>();
    Map<String, List<Integer>> known = new HashMap<>();
    Matcher line = LINE.matcher(query);
    for (Matcher chain = CHAIN.matcher(query.replace("::", "..")); chain.find(); ) {
      String text = chain.group();
      if (text.indexOf('.') < 0 && text.indexOf('/') < 0 && text.indexOf('\\') < 0) {
        continue;
      }
      boolean isNew = !known.containsKey(text);
      List<Integer> files = known.computeIfAbsent(text, found::filesAt);
      if (!files.isEmpty() && line.region(chain.end(), query.length()).lookingAt()) {
        List<Integer> lines =
            line.group(1) == null ? List.of() : List.of(Integer.parseInt(line.group(1)));
        frames.add(new Frame(files, text, lines));
      } else if (!files.isEmpty()) {
        found.add(files, 1, text, List.of());
      } else if (isNew) {
        found.add(
            found.modules(text),
            MODULE_STRENGTH,
            query.substring(chain.start(), chain.end()),
            List.of());
      }
    }
    if (query.contains("most recent call last")) {
      Collections.reverse(frames);
    }
    for (int depth = 0; depth < frames.size(); depth++) {
      Frame frame = frames.get(depth);
      double strength = OUTER_FRAME_STRENGTH + (1 - OUTER_FRAME_STRENGTH) / (1 + depth);
      found.add(frame.files(), strength, frame.text(), frame.lines());
    }
    return found.mentions;
  }

  private void add(List<Integer> files, double strength, String text, List<Integer> lines) {
    for (int file : files.size() > MOST_NAMESAKES ? List.<Integer>of() : files) {
      Mention old = mentions.get(file);
      Mention mention =
          new Mention(strength / files.size(), text, old == null ? new ArrayList<>() : old.lines());
      mention.lines().addAll(lines);
      if (old == null || mention.strength() > old.strength()) {
        mentions.put(file, mention);
      }
    }
  }

  /** The files whose paths end most like this one. A name alone must not be another folder's. */
  private List<Integer> filesAt(String text) {
    if (byName.isEmpty()) {
      list();
    }
    int end = text.length();
    while (end > 0 && ".-".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String path =
        "/" + text.substring(0, end).replaceAll("[/\\\\]+", "/").replaceFirst("^\\./", "");
    List<Integer> best = new ArrayList<>();
    int most = 0;
    for (int file : byName.getOrDefault(RepoPaths.name(path), List.of())) {
      String own = "/" + code.path(file);
      int shared = path.equals(own) ? Integer.MAX_VALUE : sharedSteps(path, own);
      if (shared >= most && (shared > 1 || path.endsWith(own) || own.endsWith(path))) {
        best = shared > most ? new ArrayList<>() : best;
        best.add(file);
        most = shared;
      }
    }
    return best;
  }

  private static int sharedSteps(String first, String second) {
    int steps = 0;
    for (int i = first.length() - 1, j = second.length() - 1;
        i >= 0 && j >= 0 && first.charAt(i) == second.charAt(j);
        i--, j--) {
      steps += first.charAt(i) == '/' ? 1 : 0;
    }
    return steps;
  }

  /** The innermost module that a dotted name or a path without extension gives with its folder. */
  private List<Integer> modules(String text) {
    String[] steps = text.split("[./\\\\]+", 0);
    for (int last = steps.length - 1; last > 0; last--) {
      List<Integer> files = byModule.get(steps[last - 1] + "/" + steps[last]);
      if (files != null) {
        return files;
      }
    }
    return List.of();
  }

  private void list() {
    for (int file = 0; file < code.size(); file++) {
      String path = code.path(file);
      String stem = RepoPaths.stem(path);
      byName.computeIfAbsent(RepoPaths.name(path), name -> new ArrayList<>(1)).add(file);
      if (!FOLDER_MODULES.contains(stem)) {
        String module = RepoPaths.name(RepoPaths.parent(path)) + "/" + stem;
        byModule.computeIfAbsent(module, name -> new ArrayList<>(1)).add(file);
      }
    }
  }
}
