package dev.cuttree.cli.stream;

/** The embedded job has ended, and Flink will not restart it. */
final class JobStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  JobStoppedException(String reason) {
    super("the job has stopped: " + reason);
  }
}
