package repomap.editor;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.graph.Entity;
import repomap.graph.SymbolLookup;
import repomap.languages.Languages;
import repomap.model.InputException;
import repomap.model.NotFoundException;
import repomap.model.Position;
import repomap.model.RepoPaths;

/**
 * How a person or a model says what a query is about: {@code FILE:LINE:COLUMN}, a file, or a name
 * as {@link SymbolLookup} reads it.
 *
 * @param files gives the id of a file as it was typed, or throws why it has none
 */
public record Phrase(View view, String text, ToIntFunction<String> files) {
  private static final Pattern POSITION = Pattern.compile("(?s)(.+):(-?\\d+):(-?\\d+)");

  private static final Pattern LINE = Pattern.compile("(.+)(:\\d+)");

  private boolean isPosition() {
    return POSITION.matcher(text).matches();
  }

  /** Whether it has the form of a path, which no qualified name has. */
  private boolean isFile() {
    return view.index().id(text) >= 0
        || (!text.contains(":")
            && !text.contains("operator/")
            && (text.contains("/")
                || (Languages.forExtension(RepoPaths.extension(text)) != null
                    && new SymbolLookup(view.index()).candidates(text).isEmpty())));
  }

  public Cursor cursor() {
    Matcher position = POSITION.matcher(text);
    if (!position.matches()) {
      throw new InputException(text + ": expected FILE:LINE:COLUMN");
    }
    int line = number(position.group(2));
    int column = number(position.group(3));
    if (line < 1 || column < 1) {
      throw new InputException(text + ": lines and columns count from 1");
    }
    int file = files.applyAsInt(position.group(1));
    Text content = view.text(file);
    if (line > content.lineCount()) {
      throw new NotFoundException(text + ": past the end of the file");
    }
    return new Cursor(file, content.position(line, content.units(new Position(line, column))));
  }

  /** Never empty: it throws {@link NotFoundException}, and for an ambiguous name lists them. */
  public List<Subject> subjects() {
    return read(lookup -> List.of(lookup.one(name())));
  }

  /** As {@link #subjects}, but an ambiguous name means all its candidates. */
  public List<Subject> candidates() {
    return read(lookup -> lookup.some(name()));
  }

  private List<Subject> read(Function<SymbolLookup, List<Entity>> byName) {
    if (!isPosition()) {
      return isFile()
          ? List.of(new Subject.Module(files.applyAsInt(text)))
          : byName.apply(new SymbolLookup(view.index())).stream()
              .<Subject>map(Subject.Declared::new)
              .toList();
    }
    List<Subject> subjects = Subjects.at(view, cursor());
    if (subjects.isEmpty()) {
      throw new NotFoundException(text + ": nothing that the repository defines is named here");
    }
    return subjects;
  }

  /** The file of {@code FILE:LINE} is found as any other, and not by the end of its path. */
  private String name() {
    Matcher line = LINE.matcher(text);
    return line.matches()
        ? view.index().path(files.applyAsInt(line.group(1))) + line.group(2)
        : text;
  }

  private static int number(String digits) {
    return digits.startsWith("-")
        ? -1
        : digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
  }
}
