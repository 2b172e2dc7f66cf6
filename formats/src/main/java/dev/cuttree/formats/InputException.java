package dev.cuttree.formats;

import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.text.Words;
import java.io.IOException;
import java.util.function.Supplier;

/**
 * Input or usage that the user can put right. The message is all that they see, so it names the
 * cause, the place and, where there is one, the option that settles it.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failure to open, read or write a file, in plain words. */
  public static InputException ofFile(Object file, IOException cause) {
    return new InputException(
        String.valueOf(ReadException.ofFile(file, cause).getMessage()), cause);
  }

  /** Runs a reader, whose refusals callers know by this class. */
  static <T> T from(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (ReadException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** A piece of input as a message shows it: quoted, cut short, and harmless to a terminal. */
  public static String quote(String value) {
    return Words.quote(value);
  }
}
