package repomap.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads what an {@link Encoder} wrote, from bytes whose checksum has been verified. */
public final class Decoder {
  private final byte[] bytes;
  private String[] strings = new String[32];
  private int stringCount;
  private int at;

  public Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  public int number() {
    int value = bytes[at++];
    if (value >= 0) {
      return value;
    }
    value &= 0x7f;
    for (int shift = 7; ; shift += 7) {
      int next = bytes[at++];
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** A number of items that follow, each of at least one byte. */
  public int count() {
    int count = number();
    if (count < 0 || count > bytes.length - at) {
      throw new DamagedCacheException("a count runs past the end");
    }
    return count;
  }

  public boolean flag() {
    return number() != 0;
  }

  public int fixed() {
    at += 4;
    return (bytes[at - 4] & 0xff)
        | (bytes[at - 3] & 0xff) << 8
        | (bytes[at - 2] & 0xff) << 16
        | bytes[at - 1] << 24;
  }

  public long wide() {
    return (fixed() & 0xffffffffL) | (long) fixed() << 32;
  }

  public String string() {
    int code = number();
    if (code == 0) {
      return "";
    }
    if ((code & 1) != 0) {
      return strings[Objects.checkIndex(code >>> 1, stringCount)];
    }
    String text = new String(bytes, at, code >>> 1, UTF_8);
    at += code >>> 1;
    strings = stringCount == strings.length ? Arrays.copyOf(strings, stringCount * 4) : strings;
    strings[stringCount++] = text;
    return text;
  }

  public List<String> strings() {
    String[] values = new String[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = string();
    }
    return List.of(values);
  }

  public List<Integer> numbers() {
    Integer[] values = new Integer[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number();
    }
    return List.of(values);
  }

  /** A count, and then as many items. */
  public <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  /** Reads a blob that {@link Encoder#hashes} made. */
  public static int[] hashes(byte[] bytes) {
    int[] values = new int[bytes.length / 4];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(values);
    return values;
  }

  /** False only if this string was never written into these bytes. */
  public static boolean mayHold(byte[] bytes, String value) {
    return new String(bytes, ISO_8859_1)
        .contains(new String(new Encoder().string(value).toBytes(), ISO_8859_1));
  }
}
