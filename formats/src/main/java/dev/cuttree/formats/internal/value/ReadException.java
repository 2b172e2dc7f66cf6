package dev.cuttree.formats.internal.value;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be used. The message is for the user, and names the file. */
public final class ReadException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ReadException(String message) {
    super(message);
  }

  public ReadException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failure to open, read or write a file, in plain words. */
  public static ReadException ofFile(Object file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    }
    return new ReadException(file + ": " + reason, cause);
  }

  public static ReadException at(String file, long line, String cause) {
    return new ReadException(file + ", line " + line + ": " + cause);
  }
}
