package dev.cuttree.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * Input or usage that the user can put right. The message is all that they see, so it names the
 * cause, the place and, where there is one, the option that settles it.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_CHARACTERS = 60;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failure to open, read or write a file, in plain words. */
  public static InputException ofFile(Object file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    }
    return new InputException(file + ": " + reason, cause);
  }

  static InputException at(String file, long line, String cause) {
    return new InputException(file + ", line " + line + ": " + cause);
  }

  /** A piece of input as a message shows it: quoted, cut short, and harmless to a terminal. */
  public static String quote(String value) {
    StringBuilder shown = new StringBuilder("'");
    value
        .codePoints()
        .limit(SHOWN_CHARACTERS)
        .forEach(
            c -> {
              if (c == '\t') {
                shown.append("\\t");
              } else if (Character.isISOControl(c)) {
                shown.append(String.format("\\x%02x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    boolean cut = value.codePointCount(0, value.length()) > SHOWN_CHARACTERS;
    return shown.append(cut ? "...'" : "'").toString();
  }
}
