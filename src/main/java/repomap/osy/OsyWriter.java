package repomap.osy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import repomap.model.InputException;

/** Writes the header and the tables at once, then takes the nodes one by one. */
final class OsyWriter implements AutoCloseable {
  /** What the 32-bit header can declare. */
  static final long MAX_BYTES = 0xFFFF_FFFFL;

  private static final int MAX_STRING_BYTES = 0xFFFF;

  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private final DeflaterOutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);
  private long nextKey;

  /** Refuses, before it writes a byte, contents that the header cannot describe. */
  OsyWriter(OutputStream target, OsyTables tables, long nodeCount) throws IOException {
    long size = size(tables, nodeCount);
    requireFits(size);
    target.write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt((int) size).array());
    out = new DeflaterOutputStream(target, deflater, 1 << 16);
    writeTables(tables);
    room(8).putLong(nodeCount);
  }

  static void requireFits(long size) {
    if (size > MAX_BYTES) {
      throw new InputException(
          "the contents take " + size + " bytes, and a .osy file holds at most " + MAX_BYTES);
    }
  }

  /** The text, cut at a character boundary to what a 16-bit byte count can hold. */
  static String fit(String text) {
    if (text.length() <= MAX_STRING_BYTES / 3) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int end = Math.min(bytes.length, MAX_STRING_BYTES);
    while (end < bytes.length && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return new String(bytes, 0, end, StandardCharsets.UTF_8);
  }

  private static long size(OsyTables tables, long nodeCount) {
    long size = 4 * 8 + nodeCount * OsyNode.BYTES;
    for (String path : tables.files()) {
      size += 2 + path.getBytes(StandardCharsets.UTF_8).length;
    }
    for (String text : tables.tokens()) {
      size += 8 + 2 + text.getBytes(StandardCharsets.UTF_8).length;
    }
    for (OsyType type : tables.types()) {
      size += OsyType.BYTES + 8L * type.children().size();
    }
    return size;
  }

  private void writeTables(OsyTables tables) throws IOException {
    room(8).putLong(tables.files().size());
    for (String path : tables.files()) {
      writeString(path);
    }
    room(8).putLong(tables.tokens().size());
    for (int key = 0; key < tables.tokens().size(); key++) {
      room(8).putLong(key);
      writeString(tables.tokens().get(key));
    }
    room(8).putLong(tables.types().size());
    for (int key = 0; key < tables.types().size(); key++) {
      OsyType type = tables.types().get(key);
      room(24).putLong(key).putLong(type.hash()).putLong(type.children().size());
      for (int child : type.children()) {
        room(8).putLong(child);
      }
      room(13).putLong(type.token()).putInt(type.kind()).put((byte) (type.isConst() ? 1 : 0));
    }
  }

  private void writeString(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    room(2 + bytes.length).putShort((short) bytes.length).put(bytes);
  }

  void write(OsyNode node) throws IOException {
    room(OsyNode.BYTES)
        .putLong(nextKey++)
        .putLong(node.compilingFile())
        .putLong(node.parent())
        .putLong(node.referenced())
        .putInt(node.kind())
        .putInt(node.flags())
        .putLong(node.type())
        .putLong(node.token())
        .putInt(node.line())
        .putInt(node.column())
        .putInt(node.startOffset())
        .putInt(node.endOffset())
        .putLong(node.sourceFile());
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      out.write(buffer.array(), 0, buffer.position());
      buffer.clear();
    }
    return buffer;
  }

  /** Ends the zlib stream and leaves the target open. */
  @Override
  public void close() throws IOException {
    try {
      room(buffer.capacity());
      out.finish();
    } finally {
      deflater.end();
    }
  }
}
