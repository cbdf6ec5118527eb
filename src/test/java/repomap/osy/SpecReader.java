package repomap.osy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * A second reader of {@code .osy}, written from the format's description. It shares no code with
 * the product, and throws an {@link IllegalArgumentException} at any fault.
 */
public record SpecReader(
    List<String> files, List<String> tokens, List<TypeRow> types, List<NodeRow> nodes) {
  /** A row of the types table. */
  public record TypeRow(long hash, List<Long> children, long token, int kind, int isConst) {}

  /** A row of the nodes table. */
  public record NodeRow(
      long compilingFile,
      long parent,
      long referenced,
      int kind,
      int flags,
      long type,
      long token,
      int line,
      int column,
      int start,
      int end,
      long sourceFile) {}

  public static SpecReader read(Path file) throws IOException {
    return read(Files.readAllBytes(file));
  }

  static SpecReader read(byte[] file) {
    try {
      ByteBuffer in = ByteBuffer.wrap(inflate(file)).order(ByteOrder.LITTLE_ENDIAN);
      SpecReader osy =
          new SpecReader(
              new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      rows(in, key -> osy.files.add(string(in)));
      rows(in, key -> osy.tokens.add(string(keyed(in, key))));
      rows(in, key -> osy.types.add(type(keyed(in, key))));
      rows(in, key -> osy.nodes.add(node(keyed(in, key))));
      require(!in.hasRemaining());
      osy.checkLinks();
      return osy;
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static byte[] inflate(byte[] file) {
    long declared =
        Integer.toUnsignedLong(ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt());
    Inflater inflater = new Inflater();
    inflater.setInput(file, 4, file.length - 4);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      for (byte[] part = new byte[4096]; !inflater.finished(); ) {
        int count = inflater.inflate(part);
        require(count > 0 || inflater.finished());
        body.write(part, 0, count);
      }
      require(body.size() == declared && inflater.getRemaining() == 0);
      return body.toByteArray();
    } catch (DataFormatException e) {
      throw new IllegalArgumentException(e);
    } finally {
      inflater.end();
    }
  }

  private static void rows(ByteBuffer in, IntConsumer row) {
    long count = in.getLong();
    require(count >= 0);
    for (int key = 0; key < count; key++) {
      row.accept(key);
    }
  }

  private static ByteBuffer keyed(ByteBuffer in, int key) {
    require(in.getLong() == key);
    return in;
  }

  private static String string(ByteBuffer in) {
    byte[] text = new byte[in.getShort() & 0xffff];
    in.get(text);
    return new String(text, UTF_8);
  }

  private static TypeRow type(ByteBuffer in) {
    long hash = in.getLong();
    List<Long> children = new ArrayList<>();
    rows(in, child -> children.add(in.getLong()));
    return new TypeRow(hash, children, in.getLong(), in.getInt(), in.get());
  }

  private static NodeRow node(ByteBuffer in) {
    return new NodeRow(
        in.getLong(),
        in.getLong(),
        in.getLong(),
        in.getInt(),
        in.getInt(),
        in.getLong(),
        in.getLong(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getLong());
  }

  private void checkLinks() {
    for (int key = 0; key < types.size(); key++) {
      TypeRow type = types.get(key);
      for (long child : type.children) {
        require(child >= 0 && child < key);
      }
      require(within(type.token, 0, tokens.size()) && (type.isConst == 0 || type.isConst == 1));
    }
    for (int key = 0; key < nodes.size(); key++) {
      NodeRow node = nodes.get(key);
      require(within(node.parent, 0, key) && within(node.referenced, 0, nodes.size()));
      require(within(node.type, 0, types.size()) && within(node.token, 0, tokens.size()));
      require(
          within(node.compilingFile, 1, files.size() + 1)
              && within(node.sourceFile, 1, files.size() + 1));
    }
  }

  private static boolean within(long key, int first, int end) {
    return key == -1 || (key >= first && key < end);
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("not a .osy file");
    }
  }

  public String name(NodeRow node) {
    return tokens.get((int) node.token);
  }

  /** The nodes of one of libclang's cursor kinds that have this name. */
  public List<NodeRow> find(int kind, String name) {
    return nodes.stream().filter(node -> node.kind == kind && name(node).equals(name)).toList();
  }

  /** Each node with its ancestors and its target, in words that no key is part of; sorted. */
  public List<String> described() {
    return nodes.stream()
        .map(
            node ->
                lineage(node)
                    + (node.referenced < 0
                        ? ""
                        : " -> " + lineage(nodes.get((int) node.referenced))))
        .sorted()
        .toList();
  }

  private String lineage(NodeRow node) {
    String file = node.sourceFile < 0 ? "" : files.get((int) node.sourceFile - 1);
    return (node.parent < 0 ? "" : lineage(nodes.get((int) node.parent)) + "/")
        + node.kind
        + " "
        + name(node)
        + " "
        + file
        + ":"
        + node.start;
  }
}
