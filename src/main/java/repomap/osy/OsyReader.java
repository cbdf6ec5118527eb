package repomap.osy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Reads and checks a file in one pass. The tables are held and the nodes are streamed. Nothing is
 * allocated on the word of a count: lists grow as their rows arrive, within a share of the heap.
 */
public final class OsyReader implements AutoCloseable {
  private static final int ROW_OVERHEAD = 64;

  /** What a merge holds for each node of the file that it is taking in. */
  private static final int BYTES_PER_HELD_NODE = 3 * NodeTable.BYTES_PER_NODE;

  private final Payload payload;
  private final OsyTables tables =
      new OsyTables(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private long memoryLeft;
  private int nodeCount;

  private OsyReader(Payload payload, long memory) {
    this.payload = payload;
    this.memoryLeft = memory;
  }

  /** Reads as far as the first node. */
  public static OsyReader open(Path file) {
    return open(file, Runtime.getRuntime().maxMemory() / 2);
  }

  static OsyReader open(Path file, long memory) {
    OsyReader reader = new OsyReader(new Payload(file), memory);
    try {
      reader.readTables();
      return reader;
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  public OsyTables tables() {
    return tables;
  }

  public int nodeCount() {
    return nodeCount;
  }

  /** Hands over each node with its key, then checks the end of the file. Call it once. */
  public void forEachNode(ObjIntConsumer<OsyNode> receiver) {
    for (int key = 0; key < nodeCount; key++) {
      receiver.accept(readNode(key), key);
    }
    payload.finish();
  }

  NodeTable loadNodes() {
    hold((long) nodeCount * BYTES_PER_HELD_NODE);
    NodeTable nodes = new NodeTable();
    forEachNode((node, key) -> nodes.add(node));
    return nodes;
  }

  private void readTables() {
    payload.readHeader();
    for (int count = count("source files", 2); count > 0; count--) {
      tables.files().add(readString());
    }
    for (int key = 0, count = count("tokens", 10); key < count; key++) {
      expectKey("token", key, payload.take(8).getLong());
      tables.tokens().add(readString());
    }
    for (int key = 0, count = count("types", OsyType.BYTES); key < count; key++) {
      tables.types().add(readType(key));
    }
    nodeCount = count("nodes", OsyNode.BYTES);
    long extra = payload.remaining() - (long) nodeCount * OsyNode.BYTES;
    if (extra != 0) {
      throw payload.invalid("the header declares " + extra + " bytes more than the tables take");
    }
  }

  private int count(String rows, int leastBytes) {
    long count = payload.take(8).getLong();
    if (count < 0 || count > payload.remaining() / leastBytes) {
      throw payload.invalid(
          Long.toUnsignedString(count)
              + " "
              + rows
              + " cannot fit in the "
              + payload.remaining()
              + " bytes that remain");
    }
    return (int) count;
  }

  private String readString() {
    byte[] bytes = new byte[Short.toUnsignedInt(payload.take(2).getShort())];
    hold(ROW_OVERHEAD + 2L * bytes.length);
    payload.take(bytes.length).get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private OsyType readType(int key) {
    expectKey("type", key, payload.take(8).getLong());
    long hash = payload.take(8).getLong();
    int count = count("children of type " + key, 8);
    hold(2L * ROW_OVERHEAD + 24L * count);
    List<Integer> children = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long child = payload.take(8).getLong();
      if (child < 0 || child >= key) {
        throw payload.invalid(
            "type " + key + " has the child " + child + ", which is not before it");
      }
      children.add((int) child);
    }
    ByteBuffer in = payload.take(13);
    int token = link("type", key, "token", in.getLong(), 0, tables.tokens().size());
    int kind = in.getInt();
    int isConst = in.get();
    if (isConst != 0 && isConst != 1) {
      throw payload.invalid("type " + key + " has " + isConst + " for its const flag");
    }
    return new OsyType(hash, children, token, kind, isConst == 1);
  }

  private OsyNode readNode(int key) {
    ByteBuffer in = payload.take(OsyNode.BYTES);
    expectKey("node", key, in.getLong());
    int files = tables.files().size();
    return new OsyNode(
        link("node", key, "compiling file", in.getLong(), 1, files),
        link("node", key, "parent", in.getLong(), 0, key),
        link("node", key, "reference", in.getLong(), 0, nodeCount),
        in.getInt(),
        in.getInt(),
        link("node", key, "type", in.getLong(), 0, tables.types().size()),
        link("node", key, "token", in.getLong(), 0, tables.tokens().size()),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        link("node", key, "source file", in.getLong(), 1, files));
  }

  private void expectKey(String row, int position, long key) {
    if (key != position) {
      throw payload.invalid(row + " " + position + " has the key " + key);
    }
  }

  private int link(String row, int key, String field, long target, int first, int count) {
    if (target != OsyNode.ABSENT && (target < first || target >= first + (long) count)) {
      String allowed = count == 0 ? "-1" : "-1 or " + first + " to " + (first + count - 1);
      throw payload.invalid(
          row + " " + key + " has the " + field + " " + target + ", not " + allowed);
    }
    return (int) target;
  }

  private void hold(long bytes) {
    memoryLeft -= bytes;
    if (memoryLeft < 0) {
      throw payload.fault("too large for the memory that Java may use; raise its -Xmx");
    }
  }

  @Override
  public void close() {
    payload.close();
  }
}
