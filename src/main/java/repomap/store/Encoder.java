package repomap.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes numbers as varints, and each distinct string once. {@link Decoder} reads them back. */
public final class Encoder {
  private final Map<String, Integer> strings = new HashMap<>();
  private byte[] bytes = new byte[256];
  private int size;

  /** Any int; small ones that are not negative take the least room. */
  public Encoder number(int value) {
    reserve(5);
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  public Encoder flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** Four bytes, for a hash. */
  public Encoder fixed(int value) {
    reserve(4);
    for (int shift = 0; shift < 32; shift += 8) {
      bytes[size++] = (byte) (value >>> shift);
    }
    return this;
  }

  public Encoder wide(long value) {
    return fixed((int) value).fixed((int) (value >>> 32));
  }

  public Encoder string(String value) {
    if (value.isEmpty()) {
      return number(0);
    }
    Integer known = strings.putIfAbsent(value, strings.size());
    if (known != null) {
      return number(known * 2 + 1);
    }
    byte[] text = value.getBytes(UTF_8);
    number(text.length * 2).reserve(text.length);
    System.arraycopy(text, 0, bytes, size, text.length);
    size += text.length;
    return this;
  }

  public Encoder strings(List<String> values) {
    number(values.size());
    for (String value : values) {
      string(value);
    }
    return this;
  }

  public Encoder numbers(List<Integer> values) {
    number(values.size());
    for (int value : values) {
      number(value);
    }
    return this;
  }

  /** A whole blob that is a list of hashes. */
  public static byte[] hashes(int[] values) {
    Encoder encoder = new Encoder();
    encoder.reserve(values.length * 4);
    for (int value : values) {
      encoder.fixed(value);
    }
    return encoder.toBytes();
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + more));
    }
  }
}
