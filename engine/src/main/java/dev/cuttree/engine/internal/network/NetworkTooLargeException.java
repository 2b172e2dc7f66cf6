package dev.cuttree.engine.internal.network;

/** A stage needs more arcs than an array holds. */
public final class NetworkTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NetworkTooLargeException(String message) {
    super(message);
  }
}
