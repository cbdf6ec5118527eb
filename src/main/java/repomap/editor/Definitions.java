package repomap.editor;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import repomap.graph.SymbolRef;
import repomap.model.Trait;

/** Where subjects are defined. */
public final class Definitions {
  private Definitions() {}

  /** The names of their definitions; a prototype only if its body is not known. */
  public static List<Span> of(View view, List<Subject> subjects) {
    return preferring(false, view, subjects);
  }

  /** Their prototypes, or where there are none their definitions. */
  public static List<Span> declarations(View view, List<Subject> subjects) {
    return preferring(true, view, subjects);
  }

  private static List<Span> preferring(boolean prototypes, View view, List<Subject> subjects) {
    Set<Span> spans = new LinkedHashSet<>();
    for (Subject subject : subjects) {
      if (subject instanceof Subject.Declared declared) {
        List<SymbolRef> places = declared.entity().places();
        List<SymbolRef> preferred = new ArrayList<>(places);
        preferred.removeIf(place -> place.in(view.index()).has(Trait.PROTOTYPE) != prototypes);
        for (SymbolRef place : preferred.isEmpty() ? places : preferred) {
          spans.add(Span.of(place.file(), place.in(view.index())));
        }
      } else if (subject instanceof Subject.Variable variable) {
        spans.add(
            Span.ofName(variable.file(), variable.local().position(), variable.local().name()));
      } else if (subject instanceof Subject.Module module) {
        spans.add(Span.startOf(module.file()));
      }
    }
    return List.copyOf(spans);
  }
}
