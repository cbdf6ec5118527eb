package repomap.osy;

import java.util.ArrayList;
import java.util.List;

/** Where a node's flags lie in their 32 bits. A file does not say which layout it uses. */
public enum FlagLayout {
  /** As the format's description has it. */
  DOCUMENTED(4, 5, 4),
  /** As the format's first program writes it. */
  PACKED(2, 3, 3);

  private static final int DELETED_BIT = 9;
  private static final List<String> ACCESS = List.of("", "public", "protected", "private");
  private static final List<String> STORAGE =
      List.of("", "", "extern", "static", "private_extern", "work_group_local", "auto", "register");

  private final int abstractBit;
  private final int storageShift;
  private final int storageBits;

  FlagLayout(int abstractBit, int storageShift, int storageBits) {
    this.abstractBit = abstractBit;
    this.storageShift = storageShift;
    this.storageBits = storageBits;
  }

  int pack(int access, boolean isAbstract, int storageClass, boolean isDeleted) {
    return access
        | (isAbstract ? 1 << abstractBit : 0)
        | storageClass << storageShift
        | (isDeleted ? 1 << DELETED_BIT : 0);
  }

  /** The flags in words, such as {@code public abstract}. */
  List<String> describe(int flags) {
    List<String> words = new ArrayList<>();
    words.add(word(ACCESS, flags & ((1 << abstractBit) - 1), "access="));
    words.add((flags >> abstractBit & 1) != 0 ? "abstract" : "");
    words.add(word(STORAGE, flags >> storageShift & ((1 << storageBits) - 1), "storage="));
    words.add((flags >> DELETED_BIT & 1) != 0 ? "deleted" : "");
    words.removeIf(String::isEmpty);
    return words;
  }

  private static String word(List<String> words, int value, String label) {
    return value < words.size() ? words.get(value) : label + value;
  }
}
