package repomap.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repomap.languages.Repository;
import repomap.model.RepoPaths;

/** A repository in memory, for tests of a language's module rule. */
public record ListedFiles(String rootName, Map<String, String> texts, Consumer<String> warned)
    implements Repository {
  /** Empty files, of which a rule has nothing to complain. */
  public static ListedFiles of(String rootName, String... paths) {
    Map<String, String> texts = new TreeMap<>();
    for (String path : paths) {
      texts.put(path, "");
    }
    return new ListedFiles(
        rootName,
        texts,
        path -> {
          throw new AssertionError("a warning of " + path);
        });
  }

  @Override
  public List<String> files() {
    return List.copyOf(texts.keySet());
  }

  @Override
  public boolean isFile(String path) {
    return texts.containsKey(path);
  }

  @Override
  public boolean isFolder(String path) {
    return files().stream().anyMatch(file -> file.startsWith(path + "/"));
  }

  @Override
  public List<String> filesNamed(String name) {
    return files().stream().filter(file -> RepoPaths.name(file).equals(name)).toList();
  }

  @Override
  public List<String> filesIn(String folder) {
    return files().stream().filter(file -> RepoPaths.parent(file).equals(folder)).toList();
  }

  @Override
  public @Nullable String read(String path) {
    return texts.get(path);
  }

  @Override
  public void warn(String path, String problem) {
    warned.accept(path);
  }
}
