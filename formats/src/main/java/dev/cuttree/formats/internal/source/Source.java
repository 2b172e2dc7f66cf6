package dev.cuttree.formats.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cuttree.formats.internal.value.ReadException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, with any compression and archive taken off. These are recognised by their
 * first bytes, never by the file's name, so they work on standard input too.
 *
 * @param name what messages call the file
 * @param live whether the bytes are wanted as they come, so that nothing may wait for more of them
 * @param parts what a workbook holds in place of bytes
 */
public record Source(String name, InputStream bytes, boolean live, @Nullable Parts parts)
    implements Closeable {
  public static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_LAYERS = 4;
  private static final int TAR_MAGIC_AT = 257;
  private static final int MAGIC_BYTES = 4;

  public Source(String name, InputStream bytes, boolean live) {
    this(name, bytes, live, null);
  }

  /** Opens a file, or standard input for {@code -}. Only a pipe can be {@code live}. */
  public static Source open(Path file, @Nullable String entry, boolean live) {
    if (file.toString().equals("-")) {
      return unpack(new Source("standard input", System.in, live), null, entry);
    }
    if (Files.isDirectory(file)) {
      throw new ReadException(file + ": a directory, where a file is needed");
    }
    try {
      if (!Files.isReadable(file)) {
        throw Files.exists(file)
            ? new AccessDeniedException(file.toString())
            : new NoSuchFileException(file.toString());
      }
      boolean regular = Files.isRegularFile(file);
      // Unlike a channel's stream, this one answers available() on a named pipe.
      InputStream bytes = new FileInputStream(file.toFile());
      return unpack(
          new Source(file.toString(), bytes, live && !regular), regular ? file : null, entry);
    } catch (IOException e) {
      throw ReadException.ofFile(file, e);
    }
  }

  /** Takes off layer after layer. {@code file} holds exactly the source's bytes, if any does. */
  public static Source unpack(Source packed, @Nullable Path file, @Nullable String entry) {
    Source source = packed;
    try {
      for (int layer = 0; layer <= MAX_LAYERS; layer++) {
        source =
            new Source(
                source.name, new BufferedInputStream(source.bytes, BUFFER_BYTES), source.live);
        Source inner = source.inner(layer == 0 ? file : null, entry);
        if (inner == null || inner.parts != null) {
          return inner == null ? source : inner;
        }
        source = inner;
      }
      throw new ReadException(source.name + ": more than " + MAX_LAYERS + " layers of packing");
    } catch (IOException e) {
      throw source.closeAfter(source.unreadable(e));
    } catch (ReadException e) {
      throw source.closeAfter(e);
    }
  }

  private @Nullable Source inner(@Nullable Path file, @Nullable String entry) throws IOException {
    String head = head(TAR_MAGIC_AT + 8);
    if (head.startsWith("\u001f\u008b")) {
      return new Source(name, new GZIPInputStream(neverDry(bytes), BUFFER_BYTES), false);
    } else if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return new Source(name, Archives.bzip2(bytes), false);
    } else if (head.startsWith("\u00fd7zXZ")) {
      return new Source(name, Archives.xz(bytes), false);
    } else if (head.startsWith("(\u00b5/\u00fd") || head.startsWith("P*M\u0018")) {
      return new Source(name, Archives.zstd(bytes), false);
    } else if (head.startsWith("PK\u0003\u0004") || head.startsWith("PK\u0005\u0006")) {
      return Archives.zipEntry(this, file, entry);
    } else if (head.startsWith("ustar\0", TAR_MAGIC_AT)
        || head.startsWith("ustar  \0", TAR_MAGIC_AT)) {
      return Archives.tarEntry(this, file, entry);
    }
    String advice = OtherFormats.advice(head);
    if (advice != null) {
      throw new ReadException(name + ": " + advice);
    }
    return null;
  }

  /** Up to {@code wanted} first bytes, one to a character, which stay to be read. */
  public String head(int wanted) throws IOException {
    bytes.mark(wanted);
    byte[] head = new byte[wanted];
    int length = bytes.readNBytes(head, 0, live ? MAGIC_BYTES : wanted);
    length += bytes.readNBytes(head, length, Math.min(wanted - length, bytes.available()));
    bytes.reset();
    return new String(head, 0, length, ISO_8859_1);
  }

  /** The file name's ending in lower case, less that of its compression. */
  public String extension() {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz|zst)$", "");
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  public ReadException unreadable(IOException cause) {
    String detail = cause.getMessage() == null ? "it ends too early" : cause.getMessage();
    return new ReadException(name + ": the file is truncated or damaged (" + detail + ")", cause);
  }

  public ReadException closeAfter(ReadException failure) {
    try {
      close();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return failure;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** GZIPInputStream takes a pipe that is empty for the moment for the end of the last member. */
  private static InputStream neverDry(InputStream bytes) {
    return new FilterInputStream(bytes) {
      @Override
      public int available() {
        return 1;
      }
    };
  }
}
