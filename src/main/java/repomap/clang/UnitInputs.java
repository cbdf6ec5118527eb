package repomap.clang;

import static org.bytedeco.llvm.global.clang.CXCursor_InclusionDirective;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import repomap.source.Stamp;

/**
 * What a parse depended on besides its flags, so that it is repeated only when that changes.
 *
 * @param read the files that it read
 * @param absent where a new file would be found in place of a header, or of a missing one
 */
public record UnitInputs(List<Input> read, List<String> absent) implements Serializable {
  public static final UnitInputs NONE = new UnitInputs(List.of(), List.of());

  private static final List<String> SYSTEM_FOLDERS = List.of("/usr/local/include", "/usr/include");
  private static final String CPP_LIBRARY_FOLDER = "/usr/include/c++";

  /**
   * One file as it was read.
   *
   * @param stamp its stamp in short, or 0 if an edit might have left the stamp the same
   */
  public record Input(String path, long size, long stamp, long checksum) implements Serializable {}

  /** Runs in the worker. */
  public static UnitInputs of(TranslationUnit unit) {
    List<Input> read = new ArrayList<>();
    unit.files().forEach(file -> read.add(input(file.path(), unit.contents(file))));
    return new UnitInputs(read, absent(unit));
  }

  /** These files as they are now. */
  public static UnitInputs ofFiles(List<Path> files) {
    List<Input> read = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    long now = System.currentTimeMillis() * 1_000_000;
    for (Path file : files) {
      Stamp stamp = Stamp.of(file);
      if (stamp != null) {
        read.add(
            new Input(
                file.toString(),
                stamp.size(),
                stamp.isSettled(now) ? Freshness.brief(stamp) : 0,
                Freshness.checksum(file)));
      } else if (!Files.exists(file)) {
        absent.add(file.toString());
      }
    }
    return new UnitInputs(read, absent);
  }

  /** These inputs and the others. */
  public UnitInputs and(UnitInputs others) {
    return new UnitInputs(
        Stream.concat(read.stream(), others.read.stream()).toList(),
        Stream.concat(absent.stream(), others.absent.stream()).toList());
  }

  private static Input input(String path, byte[] parsed) {
    Input neverFresh = new Input(path, -1, 0, 0);
    long now = System.currentTimeMillis() * 1_000_000;
    Stamp stamp = Stamp.of(Path.of(path));
    if (stamp == null) {
      return neverFresh;
    }
    try {
      byte[] raw = Files.readAllBytes(Path.of(path));
      boolean same =
          Arrays.equals(raw, parsed) || Arrays.equals(ForeignEncodings.toUtf8(raw), parsed);
      long brief = stamp.isSettled(now) ? Freshness.brief(stamp) : 0;
      return same ? new Input(path, raw.length, brief, Freshness.checksum(raw)) : neverFresh;
    } catch (IOException e) {
      return neverFresh;
    }
  }

  private static List<String> absent(TranslationUnit unit) {
    List<Path> folders = new ArrayList<>();
    for (String flag : unit.command().flags()) {
      String folder = flag.replaceFirst("^(-I|-iquote|-isystem|-idirafter)", "");
      if (!folder.equals(flag)) {
        folders.add(Path.of(unit.command().directory()).resolve(folder));
      }
    }
    Set<String> absent = new LinkedHashSet<>();
    for (Cursor cursor : unit.topLevel()) {
      if (cursor.kind() == CXCursor_InclusionDirective && !cursor.place().file().system()) {
        List<Path> searched = new ArrayList<>(folders);
        searched.add(0, Path.of(cursor.place().file().path()).resolveSibling(""));
        probe(searched, cursor.spelling(), absent);
      }
    }
    for (Diagnostic diagnostic : unit.diagnostics()) {
      diagnostic.missingHeader().ifPresent(name -> probeSystem(name, absent));
    }
    return List.copyOf(absent);
  }

  private static void probeSystem(String name, Set<String> absent) {
    probe(SYSTEM_FOLDERS.stream().map(Path::of).toList(), name, absent);
    probe(List.of(Path.of(CPP_LIBRARY_FOLDER)), "", absent);
  }

  private static void probe(List<Path> folders, String name, Set<String> absent) {
    for (Path folder : folders) {
      if (Files.exists(folder.resolve(name))) {
        return;
      }
      absent.add(folder.resolve(name).toString());
    }
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(read.size());
    for (Input input : read) {
      out.writeUTF(input.path());
      out.writeLong(input.size());
      out.writeLong(input.stamp());
      out.writeLong(input.checksum());
    }
    out.writeInt(absent.size());
    for (String path : absent) {
      out.writeUTF(path);
    }
  }

  /** Reads what {@link #write} wrote. No count is trusted: the lists grow as the bytes come. */
  public static UnitInputs read(DataInput in) throws IOException {
    List<Input> read = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      read.add(new Input(in.readUTF(), in.readLong(), in.readLong(), in.readLong()));
    }
    List<String> absent = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      absent.add(in.readUTF());
    }
    return new UnitInputs(read, absent);
  }
}
