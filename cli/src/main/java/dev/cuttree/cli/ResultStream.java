package dev.cuttree.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lets a failure to write results get past the PrintWriter, which would swallow it. */
final class ResultStream extends OutputStream {
  /** Standard output took no more. */
  static final class WriteFailedException extends UncheckedIOException {
    private static final long serialVersionUID = 1;
    private static final int FILE_TYPE_BITS = 0xf000;
    private static final int PIPE = 0x1000;

    WriteFailedException(IOException cause) {
      super("cannot write to standard output: " + cause.getMessage(), cause);
    }

    /** Whether the reader left, as {@code head} does. The system's message may be translated. */
    boolean isClosedPipe() {
      if (String.valueOf(getMessage()).contains("Broken pipe")) {
        return true;
      }
      try {
        int mode = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
        return (mode & FILE_TYPE_BITS) == PIPE;
      } catch (IOException | UnsupportedOperationException e) {
        return false;
      }
    }
  }

  private final OutputStream out;

  ResultStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
      out.flush();
    } catch (IOException e) {
      throw new WriteFailedException(e);
    }
  }
}
