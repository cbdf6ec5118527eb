package repomap.mcp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What changed since a state that an earlier call named. */
final class ChangesTool implements Tool {
  private static final Input SINCE =
      Input.text(
          "since",
          "The state that an earlier call of this tool gave. Leave it out to get the current state.");

  private final States states;

  ChangesTool(Path root) {
    this.states = new States(root);
  }

  @Override
  public String name() {
    return "changes";
  }

  @Override
  public String description() {
    return """
        Which source files changed since a given state. Call it without since to get the current \
        state, and later with that state. Each line is A (added), D (deleted), M (signatures or \
        imports changed: its block is out of date) or B (only bodies, comments or lines changed), \
        then the path. Every answer gives the new state.""";
  }

  @Override
  public List<Input> inputs() {
    return List.of(SINCE, Page.MAX_TOKENS, Page.OFFSET);
  }

  @Override
  public String answer(Call call) {
    String since = call.text(SINCE).strip();
    State before = since.isEmpty() ? null : states.find(since);
    State now = states.remember(call.index(), call.served().reporter());
    List<String> lines = new ArrayList<>(List.of("state: " + now.id()));
    if (before != null) {
      List<String> changes = now.changesSince(before);
      lines.add("# Files changed since " + since + ": " + changes.size());
      lines.addAll(changes);
    }
    return Page.of(call, lines);
  }
}
