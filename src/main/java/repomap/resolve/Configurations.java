package repomap.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;

/**
 * Chooses between definitions that belong to different builds. Code for another platform often
 * defines what the usual platform's library has, so common code must not link to it.
 */
final class Configurations {
  private final Session session;
  private final Map<OpenFile, Boolean> foreignFiles = new HashMap<>();
  private final Map<OpenFile, String> platforms = new HashMap<>();
  private @Nullable BitSet foreignLines;

  Configurations(Session session) {
    this.session = session;
  }

  /** Puts the likeliest first, and drops those of other platforms unless they are all there is. */
  List<Ref> likeliest(List<Ref> candidates, Space space) {
    if (candidates.size() > 1
        && candidates.get(0).file.semantics.has(Semantics.Feature.BUILD_VARIANTS)) {
      return ofThisBuild(candidates);
    }
    if (candidates.size() < 2
        || !candidates.get(0).file.semantics.has(Semantics.Feature.INCLUDES)) {
      return candidates;
    }
    List<Ref> kept = new ArrayList<>(candidates.size());
    int ours = 0;
    int likely = 0;
    for (Ref ref : candidates) {
      if (space.rank(ref.symbol) == 0) {
        continue;
      }
      if (!isForeign(ref)) {
        kept.add(
            ref.has(Trait.UNLIKELY) || isElsewhere(ref.file) ? kept.size() : ours + likely++, ref);
      } else if (!platform().isEmpty() && platform().equals(platformOf(ref.file))) {
        kept.add(ours++, ref);
      }
    }
    if (likely > 0) {
      // Left in, a macro that renames a type in some builds would outrank the type.
      kept.removeIf(ref -> ref.kind() == Kind.MACRO && ref.has(Trait.UNLIKELY));
    }
    return kept.isEmpty() ? candidates : kept;
  }

  /** Those of this file, else of its platform, else of the usual build if it is part of that. */
  private List<Ref> ofThisBuild(List<Ref> candidates) {
    List<Ref> kept = candidates.stream().filter(ref -> ref.file == session.home).toList();
    if (kept.isEmpty()) {
      kept = candidates.stream().filter(ref -> platformOf(ref.file).equals(platform())).toList();
    }
    List<Symbol> own = session.home.unit.facts().symbols();
    boolean usual = platform().isEmpty() && (own.isEmpty() || !own.get(0).has(Trait.UNLIKELY));
    List<Ref> likely = usual ? Ref.having(kept, Trait.UNLIKELY, false) : kept;
    return !likely.isEmpty() ? likely : kept.isEmpty() ? candidates : kept;
  }

  /** Whether a use on this line of the file being resolved can mean that symbol. */
  boolean reaches(int line, Ref target) {
    return target.file == session.home
        || !session.home.semantics.has(Semantics.Feature.INCLUDES)
        || !isForeign(target)
        || !platform().isEmpty()
        || foreignLines().get(line);
  }

  /** Whether its path names a platform that is not that of the file being resolved. */
  private boolean isElsewhere(OpenFile file) {
    return !platformOf(file).isEmpty() && !platformOf(file).equals(platform());
  }

  private boolean isForeign(Ref ref) {
    if (ref.has(Trait.FOREIGN)) {
      return true;
    }
    // A class may have been declared forward, and then its header need not be included.
    return foreignFiles.computeIfAbsent(ref.file, this::isForeign)
        && (!ref.kind().isClass()
            || session.includes.closure().get(ref.file.id)
            || !platformOf(ref.file).isEmpty());
  }

  /**
   * Whether the file being resolved gets a header only through includes for other platforms. One
   * that it does not get at all is judged by whether any file includes it so.
   */
  private boolean isForeign(OpenFile header) {
    String marker = Symbol.FOREIGN_IMPORT + RepoPaths.name(header.unit.path());
    int[] foreign = session.globals.declaring(Keys.global(header.semantics.family(), "", marker));
    if (foreign.length == 0 || header == session.home || header.isPrelude()) {
      return false;
    }
    BitSet closure = session.includes.closure();
    for (int id = closure.nextSetBit(0); id >= 0; id = closure.nextSetBit(id + 1)) {
      for (int included : session.project.imports(id)) {
        if (included == header.id && Arrays.binarySearch(foreign, id) < 0) {
          return false;
        }
      }
    }
    return closure.get(header.id)
        || Arrays.stream(foreign).anyMatch(id -> session.includes.isDirect(id, header));
  }

  private String platform() {
    return platformOf(session.home);
  }

  private String platformOf(OpenFile file) {
    return platforms.computeIfAbsent(
        file, unused -> file.unit.language().platform(file.unit.path()));
  }

  private BitSet foreignLines() {
    if (foreignLines == null) {
      foreignLines = new BitSet();
      for (Symbol symbol : session.home.unit.facts().symbols()) {
        if (symbol.has(Trait.FOREIGN)) {
          foreignLines.set(symbol.range().start().line(), symbol.range().end().line() + 1);
        }
      }
    }
    return foreignLines;
  }
}
