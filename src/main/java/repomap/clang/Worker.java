package repomap.clang;

import java.io.File;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import repomap.model.InputException;

/**
 * One worker process, seen from repomap: starts it, gives it jobs, and kills it when time is up.
 */
final class Worker implements AutoCloseable {
  /** The first start unpacks some 250 MB of libraries. */
  private static final int START_SECONDS = 300;

  private static final String CACHE_PROPERTY = "org.bytedeco.javacpp.cachedir";
  private static final String PLATFORM_PROPERTY = "org.bytedeco.javacpp.platform";

  private final Process process;
  private final WorkerLimits limits;
  private volatile boolean timedOut;
  private boolean usable = true;

  private Worker(Process process, WorkerLimits limits) {
    this.process = process;
    this.limits = limits;
  }

  /** A worker with libclang loaded; an {@link InputException} says why there can be none. */
  static Worker start(WorkerLimits limits) {
    ProcessBuilder builder = new ProcessBuilder(commandLine(limits));
    builder.redirectError(ProcessBuilder.Redirect.DISCARD);
    // libclang's signal handlers would crash the JVM, and its own threads have small stacks.
    builder.environment().put("LIBCLANG_DISABLE_CRASH_RECOVERY", "1");
    builder.environment().put("LIBCLANG_NOTHREADS", "1");
    // Options meant for repomap's own JVM, such as another collector, would stop this one.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    try {
      Worker worker = new Worker(builder.start(), limits);
      String greeting = worker.greeting();
      if (greeting.equals(WorkerMain.READY)) {
        return worker;
      }
      worker.close();
      throw new InputException("libclang cannot be used here: " + greeting);
    } catch (IOException e) {
      throw new InputException("libclang cannot be used here: " + e.getMessage(), e);
    }
  }

  private String greeting() {
    try {
      return (String) receive(START_SECONDS);
    } catch (IOException e) {
      return "its process ended while starting, with status " + exitStatus();
    }
  }

  <R extends Serializable> Outcome<R> run(ClangJob<R> job) {
    try {
      Messages.write(process.getOutputStream(), job);
      @SuppressWarnings("unchecked") // The worker answers a job with that job's outcome.
      Outcome<R> outcome = (Outcome<R>) receive(limits.seconds());
      return outcome;
    } catch (InvalidClassException | NotSerializableException e) {
      throw new IllegalStateException("a job and its result must be plain records", e);
    } catch (IOException e) {
      usable = false;
      return new Outcome.Failed<>(causeOfDeath());
    }
  }

  boolean hasTimedOut() {
    return timedOut;
  }

  boolean isUsable() {
    return usable && !timedOut && process.isAlive();
  }

  private Object receive(int seconds) throws IOException {
    CompletableFuture<Boolean> late = new CompletableFuture<>();
    late.completeOnTimeout(true, seconds, TimeUnit.SECONDS)
        .thenAccept(
            isLate -> {
              if (isLate) {
                timedOut = true;
                process.destroyForcibly();
              }
            });
    try {
      return Messages.read(process.getInputStream());
    } finally {
      late.complete(false);
    }
  }

  private String causeOfDeath() {
    int status = exitStatus();
    if (timedOut) {
      return "libclang took longer than " + limits.seconds() + " s (--clang-timeout)";
    }
    return status == WorkerMain.EXIT_OUT_OF_MEMORY
        ? "libclang needed more than " + limits.megabytes() + " MB (--clang-memory)"
        : "libclang crashed (status " + status + ")";
  }

  private int exitStatus() {
    try {
      process.waitFor(2, TimeUnit.SECONDS);
      return process.destroyForcibly().waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return -1;
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  private static List<String> commandLine(WorkerLimits limits) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of(
            "-Xms64m",
            "-Xmn40m",
            "-Xmx" + limits.megabytes() + "m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "--enable-native-access=ALL-UNNAMED",
            "-Dfile.encoding=UTF-8",
            "-Dorg.bytedeco.javacpp.maxBytes=0",
            "-Dorg.bytedeco.javacpp.maxPhysicalBytes=0"));
    for (String property : List.of(CACHE_PROPERTY, PLATFORM_PROPERTY, "user.home")) {
      if (System.getProperty(property) != null) {
        words.add("-D" + property + "=" + System.getProperty(property));
      }
    }
    words.addAll(List.of("-cp", classPath(), "repomap.clang.WorkerMain"));
    words.add(Integer.toString(limits.megabytes()));
    return words;
  }

  /** Absolute, because Clang changes the worker's folder to that of each unit. */
  private static String classPath() {
    List<String> entries = new ArrayList<>();
    if (Worker.class.getClassLoader() instanceof URLClassLoader embedding) {
      for (URL url : embedding.getURLs()) {
        try {
          entries.add(Path.of(url.toURI()).toString());
        } catch (URISyntaxException e) {
          entries.add(url.getPath());
        }
      }
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!entry.isEmpty()) {
        entries.add(new File(entry).getAbsolutePath());
      }
    }
    return String.join(File.pathSeparator, entries);
  }
}
