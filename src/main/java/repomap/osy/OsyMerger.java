package repomap.osy;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Merges files one at a time. The heap holds the merged paths, tokens and types and the nodes of
 * one input; the merged nodes wait in a temporary file.
 */
public final class OsyMerger {
  private final TablesBuilder tables = new TablesBuilder();
  private final MergedKeys keys = new MergedKeys();
  private final FileChannel spill;
  private final ByteBuffer buffer = ByteBuffer.allocate(NodeTable.BYTES_PER_NODE * 4096);

  private OsyMerger(FileChannel spill) {
    this.spill = spill;
  }

  /** Writes nothing to {@code out} until every input has been read and found valid. */
  public static void merge(List<Path> inputs, OutputStream out) throws IOException {
    try (FileChannel spill = scratchFile()) {
      OsyMerger merger = new OsyMerger(spill);
      for (Path input : inputs) {
        try (OsyReader reader = OsyReader.open(input)) {
          merger.add(reader.loadNodes(), new Renumbering(reader.tables(), merger.tables));
        }
      }
      merger.flush();
      merger.write(out);
    }
  }

  static FileChannel scratchFile() throws IOException {
    return FileChannel.open(
        Files.createTempFile("repomap-merge", null),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  private void add(NodeTable nodes, Renumbering renumbering) throws IOException {
    NodeIdentities identities =
        new NodeIdentities(nodes, key -> renumbering.ownFields(nodes.get(key)));
    int next = keys.size();
    int[] merged = new int[nodes.size()];
    for (int key = 0; key < merged.length; key++) {
      merged[key] = keys.keyOf(identities.of(key));
    }
    for (int key = 0; key < merged.length; key++) {
      if (merged[key] == next) {
        append(renumbering.apply(nodes.get(key), merged));
        next++;
      }
    }
  }

  private void append(OsyNode node) throws IOException {
    if (!buffer.hasRemaining()) {
      flush();
    }
    buffer.putInt(node.compilingFile()).putInt(node.parent()).putInt(node.referenced());
    buffer.putInt(node.kind()).putInt(node.flags()).putInt(node.type()).putInt(node.token());
    buffer.putInt(node.line()).putInt(node.column());
    buffer.putInt(node.startOffset()).putInt(node.endOffset()).putInt(node.sourceFile());
  }

  private void flush() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      spill.write(buffer);
    }
    buffer.clear();
  }

  private void write(OutputStream out) throws IOException {
    spill.position(0);
    buffer.limit(0);
    try (OsyWriter writer = new OsyWriter(out, tables.tables(), keys.size())) {
      for (int key = 0; key < keys.size(); key++) {
        writer.write(nextSpilled());
      }
    }
  }

  private OsyNode nextSpilled() throws IOException {
    ByteBuffer in = buffer;
    while (in.remaining() < NodeTable.BYTES_PER_NODE) {
      if (spill.read(in.compact()) < 0) {
        throw new EOFException("the temporary file was cut short");
      }
      in.flip();
    }
    return new OsyNode(
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt());
  }
}
