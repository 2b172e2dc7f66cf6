package dev.cuttree.formats;

/** A value that cannot be used, thrown by code that does not know its file and line. */
final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  BadValueException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  InputException at(String file, long line) {
    return InputException.at(file, line, reason);
  }
}
