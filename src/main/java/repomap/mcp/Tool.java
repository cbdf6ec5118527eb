package repomap.mcp;

import java.util.List;

/** One thing that a model can ask for. */
interface Tool {
  String name();

  /** What a model reads to decide whether to call it. */
  String description();

  List<Input> inputs();

  /** Throws {@link InputException} or {@link NotFoundException} with a message for the model. */
  String answer(Call call);
}
