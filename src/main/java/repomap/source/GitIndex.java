package repomap.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/** Reads the paths in a git index: versions 2 to 4, split or sparse (see gitformat-index). */
final class GitIndex {
  /** A path in the index, and whether it is a submodule. */
  record Entry(String path, boolean submodule) {}

  private static final int SIGNATURE = 0x44495243; // "DIRC"
  private static final int SPLIT_EXTENSION = 0x6c696e6b; // "link"
  private static final int MODE_OFFSET = 24;
  private static final int STAT_BYTES = 40;
  private static final int GITLINK = 0160000;
  private static final int EXTENDED_FLAG = 0x4000;
  private static final int MAX_PATH_BYTES = 1 << 15;
  private static final long MAX_BYTES = 512 << 20;

  private final ByteBuffer data;
  private final int hashLength;
  private final byte[] path = new byte[MAX_PATH_BYTES];
  private int pathLength;

  private GitIndex(Path file, int hashLength) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
      throw new IOException(file.getFileName() + " is not a git index");
    }
    this.data = ByteBuffer.wrap(Files.readAllBytes(file));
    this.hashLength = hashLength;
  }

  static List<Entry> read(Path file, int hashLength) throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      GitIndex index = new GitIndex(file, hashLength);
      List<Entry> entries = index.entries();
      if (index.findExtension(SPLIT_EXTENSION)) {
        entries.addAll(index.sharedEntries(file));
      }
      return entries;
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new IOException("the index is damaged", e);
    }
  }

  private List<Entry> entries() throws IOException {
    int version = data.getInt() == SIGNATURE ? data.getInt() : 0;
    if (version < 2 || version > 4) {
      throw new IOException("not a git index of version 2, 3 or 4");
    }
    List<Entry> entries = new ArrayList<>();
    for (int left = data.getInt(); left > 0; left--) {
      entries.add(entry(version == 4));
    }
    return entries;
  }

  private Entry entry(boolean compressed) {
    int start = data.position();
    boolean submodule = (data.getInt(start + MODE_OFFSET) & 0170000) == GITLINK;
    data.position(start + STAT_BYTES + hashLength);
    if ((data.getShort() & EXTENDED_FLAG) != 0) {
      data.getShort();
    }
    int kept = compressed ? pathLength - varint() : 0;
    byte[] bytes = data.array();
    int from = data.position();
    int end = from;
    while (bytes[end] != 0) {
      end++;
    }
    System.arraycopy(bytes, from, path, kept, end - from);
    pathLength = kept + end - from;
    data.position(compressed ? end + 1 : start + ((end - start + 8) & ~7));
    return new Entry(new String(path, 0, pathLength, UTF_8), submodule);
  }

  private int varint() {
    int next = data.get();
    int value = next & 0x7f;
    while (next < 0) {
      next = data.get();
      value = ((value + 1) << 7) | (next & 0x7f);
    }
    return value;
  }

  private boolean findExtension(int signature) {
    while (data.remaining() >= hashLength + 8) {
      int found = data.getInt();
      int size = data.getInt();
      if (found == signature) {
        data.limit(data.position() + size);
        return true;
      }
      data.position(data.position() + Math.max(size, 0));
    }
    return false;
  }

  /** What a split index keeps of its shared part. Its own replacements for those have no path. */
  private List<Entry> sharedEntries(Path file) throws IOException {
    byte[] hash = new byte[hashLength];
    data.get(hash);
    List<Entry> kept = new ArrayList<>();
    if (Arrays.equals(hash, new byte[hashLength])) {
      return kept;
    }
    Path sharedFile = file.resolveSibling("sharedindex." + HexFormat.of().formatHex(hash));
    List<Entry> shared = new GitIndex(sharedFile, hashLength).entries();
    BitSet deleted = data.hasRemaining() ? bitmap(shared.size()) : new BitSet();
    for (int i = deleted.nextClearBit(0); i < shared.size(); i = deleted.nextClearBit(i + 1)) {
      kept.add(shared.get(i));
    }
    return kept;
  }

  /** An EWAH bitmap: each marker word gives a run of equal words and a count of literal ones. */
  private BitSet bitmap(int bits) {
    long[] words = new long[bits / 64 + 1];
    int filled = 0;
    data.getInt();
    int left = data.getInt();
    while (left-- > 0) {
      long marker = data.getLong();
      int run = (int) (marker >>> 1);
      Arrays.fill(words, filled, filled + run, -(marker & 1));
      filled += run;
      for (long literals = marker >>> 33; literals > 0; literals--, left--) {
        words[filled++] = data.getLong();
      }
    }
    return BitSet.valueOf(words);
  }
}
