package repomap.watch;

/** Starts threads that do not keep the process alive. */
final class Daemons {
  private Daemons() {}

  static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, "repomap " + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
