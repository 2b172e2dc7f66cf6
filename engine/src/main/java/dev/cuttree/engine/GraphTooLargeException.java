package dev.cuttree.engine;

/** A graph has more vertices, edges or total capacity than the engine can hold exactly. */
public final class GraphTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GraphTooLargeException(String message) {
    super(message);
  }
}
