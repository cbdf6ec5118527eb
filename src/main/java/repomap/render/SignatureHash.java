package repomap.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.Parameter;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.Trait;

/**
 * The hash of a file's signatures and imports. Users save these, so the recipe is a format: this is
 * version 1, known by its 16 digits. Nothing in it may depend on how a row is printed.
 */
public final class SignatureHash {
  public static final int VERSION = 1;
  public static final int DIGITS = 16;

  private SignatureHash() {}

  public static String of(FileFacts facts) {
    Set<String> imports = new TreeSet<>();
    for (Import imported : facts.imports()) {
      if (!imported.implicit()) {
        imports.add(
            imported.level()
                + "\0"
                + imported.module()
                + "\0"
                + imported.alias()
                + "\0"
                + String.join("\0", new TreeSet<>(imported.names())));
      }
    }
    StringBuilder text = new StringBuilder(String.join("\n", imports));

    appendMembers(facts, facts.listedChildren(), madeByBodies(facts), Symbol.FILE, text);
    return ofText(text.toString());
  }

  /** The same digest of any text, such as a printed block. */
  public static String ofText(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, DIGITS / 2);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  /** The symbols that a function's body brings about: a field, a global or a macro. */
  private static BitSet madeByBodies(FileFacts facts) {
    List<Symbol> symbols = facts.symbols();
    List<Integer> inOrder = new ArrayList<>();
    for (int index = 0; index < symbols.size(); index++) {
      if (symbols.get(index).isListed()) {
        inOrder.add(index);
      }
    }
    inOrder.sort(Comparator.comparing(index -> symbols.get(index).position()));
    BitSet made = new BitSet();
    Symbol function = null;
    for (int index : inOrder) {
      Symbol symbol = symbols.get(index);
      boolean inside =
          function != null
              && function.position().compareTo(symbol.range().start()) < 0
              && symbol.position().compareTo(function.range().end()) < 0;
      made.set(index, inside || symbol.has(Trait.ASSIGNED));
      // A constructor's parameters may declare members.
      if (!inside && symbol.kind().isFunction() && !symbol.has(Trait.CONSTRUCTOR)) {
        function = symbol;
      }
    }
    return made;
  }

  private static void appendMembers(
      FileFacts facts,
      Map<Integer, List<Integer>> children,
      BitSet skipped,
      int parent,
      StringBuilder text) {
    // Sorted and without repeats: moving a definition, or assigning a variable again, changes no
    // signature.
    Set<String> members = new TreeSet<>();
    for (int index : children.getOrDefault(parent, List.of())) {
      if (!skipped.get(index)) {
        StringBuilder member = signature(facts.symbols().get(index));
        appendMembers(facts, children, skipped, index, member);
        members.add(member.toString());
      }
    }
    text.append('{').append(String.join("\n", members)).append('}');
  }

  private static StringBuilder signature(Symbol symbol) {
    Signature signature = symbol.signature();
    StringBuilder text =
        new StringBuilder(symbol.kind().name()).append(symbol.has(Trait.ASYNC) ? " async " : " ");
    text.append(squeeze(signature.qualifier())).append(symbol.name()).append('(');
    for (Parameter parameter : signature.parameters()) {
      text.append(parameter.name())
          .append(parameter.form() == Parameter.Form.OPTIONAL ? "?:" : ":");
      text.append(squeeze(parameter.typeText()))
          .append('=')
          .append(squeeze(parameter.defaultText()))
          .append(',');
    }
    return text.append(')')
        .append(squeeze(signature.typeText()))
        .append(':')
        .append(squeeze(String.join(",", signature.bases())));
  }

  private static String squeeze(String text) {
    return text.replace(" ", "");
  }
}
