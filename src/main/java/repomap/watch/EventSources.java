package repomap.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import repomap.source.Failures;

/** Chooses where a root's events come from. */
final class EventSources {
  /** File systems that others write to without this kernel's knowledge. */
  private static final Pattern SHARED =
      Pattern.compile(
          "nfs.*|cifs|smb.*|9p|v9fs|drvfs|virtiofs|vboxsf|prl_fs|fakeowner|ceph|afs|lustre|gpfs|fuse|fuse\\..*");

  private EventSources() {}

  static EventSource open(
      Path root, Path cookieFolder, Changes changes, Consumer<String> warnings) {
    Consumer<String> onFailure =
        cause -> warnings.accept("cannot watch " + root + ": " + cause + "; polling instead");
    String type = fileSystemType(root);
    if (SHARED.matcher(type).matches()) {
      onFailure.accept("a " + type + " file system does not report every change");
      return EventSource.POLLING;
    }
    try {
      return "Linux".equals(System.getProperty("os.name"))
          ? new InotifyEvents(root, cookieFolder, changes, onFailure)
          : new RecursiveEvents(root, changes, onFailure);
    } catch (IOException e) {
      onFailure.accept(Failures.cause(e));
      return EventSource.POLLING;
    }
  }

  private static String fileSystemType(Path root) {
    try {
      return Files.getFileStore(root).type();
    } catch (IOException notInTheMountTable) {
      return "";
    }
  }
}
