package dev.cuttree.cli.internal.embedded;

/** The embedded job has ended, and Flink will not restart it. */
public final class JobStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  JobStoppedException(String reason) {
    super("the job has stopped: " + reason);
  }
}
