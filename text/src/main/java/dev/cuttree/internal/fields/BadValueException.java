package dev.cuttree.internal.fields;

/** A value that cannot be used, thrown by code that does not know where it came from. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  public BadValueException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
