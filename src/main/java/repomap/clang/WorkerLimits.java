package repomap.clang;

/**
 * What libclang may cost.
 *
 * @param processes how many units are parsed at once
 * @param seconds the time that one unit may take
 * @param megabytes the resident memory that one worker may hold
 */
public record WorkerLimits(int processes, int seconds, int megabytes) {

  private static final int MAX_PROCESSES = 8;

  /** One process a core. */
  public static WorkerLimits of(int seconds, int megabytes) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new WorkerLimits(Math.min(cores, MAX_PROCESSES), seconds, megabytes);
  }
}
