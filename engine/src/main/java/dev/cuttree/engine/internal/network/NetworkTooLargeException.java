package dev.cuttree.engine.internal.network;

/** A graph needs more arcs than an array holds, or more capacity than 64 bits. */
public final class NetworkTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NetworkTooLargeException(String message) {
    super(message);
  }
}
