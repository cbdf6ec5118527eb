package repomap.mcp;

import java.util.List;
import repomap.model.NotFoundException;
import repomap.render.FileTree;
import repomap.render.Quoting;

/** The flat file tree, or a part of it. */
final class TreeTool implements Tool {
  private static final Input PATH =
      Input.text("path", "Only what is under this folder, or matches this glob, such as *.toml.");

  @Override
  public String name() {
    return "file_tree";
  }

  @Override
  public String description() {
    return "The repository's files, source or not, one path a line. Files that git ignores are left out.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(PATH, Page.MAX_TOKENS, Page.OFFSET);
  }

  @Override
  public String answer(Call call) {
    List<String> paths =
        FileTree.paths(call.index().listing()).stream()
            .filter(call.glob(call.text(PATH))::matches)
            .toList();
    if (paths.isEmpty() && !call.text(PATH).isEmpty()) {
      throw new NotFoundException(Quoting.pathInList(call.text(PATH)) + ": matches no file");
    }
    return Page.of(call, FileTree.text(paths).lines().toList());
  }
}
