package repomap.store;

import java.util.List;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.TestSummary;
import repomap.model.Typing;
import repomap.model.Uses;

/** {@link FileFacts} as bytes. */
public final class FactsCodec {
  private static final Kind[] KINDS = Kind.values();
  private static final Parameter.Form[] FORMS = Parameter.Form.values();

  private FactsCodec() {}

  public static byte[] encode(FileFacts facts) {
    Encoder out = new Encoder().string(facts.dialect()).number(facts.symbols().size());
    for (Symbol symbol : facts.symbols()) {
      write(symbol, out);
    }
    out.number(facts.imports().size());
    for (Import imported : facts.imports()) {
      out.string(imported.module())
          .strings(imported.names())
          .string(imported.alias())
          .number(imported.level());
      write(imported.range(), out).flag(imported.implicit()).numbers(imported.subjects());
    }
    write(facts.expressions(), out);
    write(facts.uses(), out);
    List<String> wildcardNames = facts.wildcardNames();
    out.flag(wildcardNames != null).strings(wildcardNames == null ? List.of() : wildcardNames);
    TestSummary tests = facts.tests();
    out.number(tests.classes())
        .number(tests.methods())
        .number(tests.functions())
        .strings(tests.fixtures());
    return out.toBytes();
  }

  public static FileFacts decode(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    String dialect = in.string();
    List<Symbol> symbols = symbols(in);
    Import[] imports = new Import[in.count()];
    for (int i = 0; i < imports.length; i++) {
      imports[i] =
          new Import(
              in.string(),
              in.strings(),
              in.string(),
              in.number(),
              range(in),
              in.flag(),
              in.numbers());
    }
    Expressions expressions = expressions(in);
    Uses uses = uses(in);
    boolean restricted = in.flag();
    List<String> wildcardNames = in.strings();
    TestSummary tests = new TestSummary(in.number(), in.number(), in.number(), in.strings());
    return new FileFacts(
        dialect,
        symbols,
        List.of(imports),
        expressions,
        uses,
        restricted ? wildcardNames : null,
        tests,
        List.of());
  }

  /** Decodes no more than the symbols. */
  public static List<Symbol> symbols(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    in.string();
    return symbols(in);
  }

  private static List<Symbol> symbols(Decoder in) {
    Symbol[] symbols = new Symbol[in.count()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = symbol(in);
    }
    return List.of(symbols);
  }

  private static void write(Symbol symbol, Encoder out) {
    out.string(symbol.name())
        .number(symbol.kind().ordinal())
        .number(symbol.traits())
        .number(symbol.parent() + 1);
    out.number(symbol.line()).number(symbol.position().column());
    Signature signature = symbol.signature();
    write(symbol.range(), out).string(signature.qualifier()).number(signature.parameters().size());
    for (Parameter parameter : signature.parameters()) {
      out.string(parameter.name()).number(parameter.form().ordinal());
      out.string(parameter.typeText()).string(parameter.defaultText()).number(parameter.type());
    }
    out.string(signature.typeText()).strings(signature.bases());
    Typing typing = symbol.typing();
    out.number(typing.value())
        .number(typing.owner())
        .numbers(typing.bases())
        .numbers(typing.typeParameters());
    out.string(symbol.doc());
  }

  private static Symbol symbol(Decoder in) {
    return new Symbol(
        in.string(),
        KINDS[in.number()],
        in.number(),
        in.number() - 1,
        new Position(in.number(), in.number()),
        range(in),
        signature(in),
        typing(in),
        in.string());
  }

  private static Signature signature(Decoder in) {
    String qualifier = in.string();
    Parameter[] parameters = new Parameter[in.count()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] =
          new Parameter(in.string(), FORMS[in.number()], in.string(), in.string(), in.number());
    }
    String typeText = in.string();
    List<String> bases = in.strings();
    boolean empty =
        qualifier.isEmpty() && parameters.length == 0 && typeText.isEmpty() && bases.isEmpty();
    return empty ? Signature.NONE : new Signature(qualifier, List.of(parameters), typeText, bases);
  }

  private static Typing typing(Decoder in) {
    Typing typing = new Typing(in.number(), in.number(), in.numbers(), in.numbers());
    boolean empty =
        typing.value() == 0
            && typing.owner() == 0
            && typing.bases().isEmpty()
            && typing.typeParameters().isEmpty();
    return empty ? Typing.NONE : typing;
  }

  private static Encoder write(Range range, Encoder out) {
    out.number(range.start().line()).number(range.start().column());
    return out.number(range.end().line() - range.start().line()).number(range.end().column());
  }

  private static Range range(Decoder in) {
    Position start = new Position(in.number(), in.number());
    return new Range(start, new Position(start.line() + in.number(), in.number()));
  }

  private static void write(Expressions table, Encoder out) {
    int operands = 0;
    for (int expression = 0; expression < table.size(); expression++) {
      operands += table.operandCount(expression);
    }
    out.number(table.size()).number(operands);
    for (int expression = 0; expression < table.size(); expression++) {
      out.number(table.code(expression) & 0xff).string(table.name(expression));
      out.number(table.number(expression) + 1).number(table.operandCount(expression));
      for (int i = 0; i < table.operandCount(expression); i++) {
        out.number(table.operand(expression, i));
      }
    }
  }

  private static Expressions expressions(Decoder in) {
    byte[] codes = new byte[in.count()];
    int[] operands = new int[in.count()];
    String[] names = new String[codes.length];
    int[] numbers = new int[codes.length];
    int[] operandEnds = new int[codes.length];
    int count = 0;
    for (int expression = 0; expression < codes.length; expression++) {
      codes[expression] = (byte) in.number();
      names[expression] = in.string();
      numbers[expression] = in.number() - 1;
      operandEnds[expression] = count + in.number();
      while (count < operandEnds[expression]) {
        operands[count++] = in.number();
      }
    }
    return new Expressions(codes, names, numbers, operandEnds, operands);
  }

  private static void write(Uses uses, Encoder out) {
    out.number(uses.size());
    for (int use = 0; use < uses.size(); use++) {
      out.string(uses.name(use))
          .number(uses.line(use) - (use == 0 ? 0 : uses.line(use - 1)))
          .number(uses.column(use));
      out.number(uses.role(use).ordinal())
          .number(uses.enclosing(use) + 1)
          .number(uses.expression(use));
    }
  }

  private static Uses uses(Decoder in) {
    String[] names = new String[in.count()];
    int[] rows = new int[names.length * Uses.COLUMNS];
    int line = 0;
    for (int use = 0, at = 0; use < names.length; use++) {
      names[use] = in.string();
      line += in.number();
      rows[at++] = line;
      rows[at++] = in.number();
      rows[at++] = in.number();
      rows[at++] = in.number() - 1;
      rows[at++] = in.number();
    }
    return new Uses(names, rows);
  }
}
