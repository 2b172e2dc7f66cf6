package dev.cuttree.formats.internal.source;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.formats.internal.value.ReadException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Turns a source's bytes into characters, never replacing one.
 *
 * <p>A file that states no encoding is read as ASCII for as long as it is, which may be gigabytes.
 * The first other byte then settles it, with those that follow: UTF-8 if they are valid as that,
 * Windows-1252 if they look like Western text, and otherwise the user has to say.
 */
final class DecodingReader extends Reader {
  private static final int HEAD_BYTES = 4096;
  private static final Pattern XML_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final Source source;
  private final ByteBuffer bytes = ByteBuffer.allocate(Source.BUFFER_BYTES).flip();
  private CharsetDecoder decoder;
  private boolean settled;
  private boolean ended;

  DecodingReader(Source source, @Nullable Charset given) throws IOException {
    this.source = source;
    String head = source.head(HEAD_BYTES);
    Charset stated = given != null ? given : statedIn(head);
    if (stated == null && isBinary(head)) {
      throw new ReadException(source.name() + ": a binary file, not text in a known format");
    }
    settled = stated != null;
    decoder = (stated == null ? US_ASCII : stated).newDecoder();
  }

  /** The encoding so far. */
  Charset charset() {
    return decoder.charset();
  }

  private static @Nullable Charset statedIn(String head) {
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return UTF_8;
    } else if (head.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\u00ff\u00fe") || isWideAscii(head, 1)) {
      return UTF_16LE;
    } else if (head.startsWith("\u00fe\u00ff") || isWideAscii(head, 0)) {
      return UTF_16BE;
    }
    Matcher declared = XML_ENCODING.matcher(head);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : null;
  }

  /** Whether most pairs of bytes are a printable ASCII character and, at {@code zeroAt}, a 0. */
  private static boolean isWideAscii(String head, int zeroAt) {
    int fitting = 0;
    for (int i = 0; i + 1 < head.length(); i += 2) {
      char other = head.charAt(i + 1 - zeroAt);
      fitting += head.charAt(i + zeroAt) == 0 && other < 0x7f && !isControl(other) ? 1 : 0;
    }
    return fitting > 1 && fitting * 3 > head.length();
  }

  private static boolean isBinary(String head) {
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      controls += isControl(head.charAt(i)) ? 1 : 0;
    }
    return controls > 2 && controls * 20 > head.length();
  }

  private static boolean isControl(char c) {
    return c < ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\f' && c != 0x1b;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(into, offset, length);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (out.position() > offset || result.isOverflow()) {
        return out.position() - offset;
      } else if (result.isError() && settled) {
        throw new CharConversionException(
            String.format(
                "byte 0x%02X is not valid in %s; mend it, or name the encoding with --encoding",
                bytes.get(bytes.position()), charset()));
      } else if (result.isError()) {
        settle();
      } else if (ended) {
        return -1;
      } else {
        fill();
      }
    }
  }

  @Override
  public boolean ready() throws IOException {
    return bytes.hasRemaining() || source.bytes().available() > 0;
  }

  private void fill() throws IOException {
    bytes.compact();
    int read = source.bytes().read(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(read, 0)).flip();
  }

  private void settle() throws IOException {
    while (!ended && !source.live() && bytes.remaining() < bytes.capacity()) {
      fill();
    }
    // One valid sequence of several bytes is enough: a stray byte beside it is then an error.
    String ahead = UTF_8.decode(bytes.duplicate()).toString();
    long valid = ahead.chars().filter(c -> c > 0x7f && c != 0xfffd).count();
    long invalid = ahead.chars().filter(c -> c == 0xfffd).count();
    boolean utf8 =
        valid * 2 >= invalid
            || UTF_8
                .newDecoder()
                .decode(bytes.duplicate(), CharBuffer.allocate(bytes.remaining()), ended)
                .isUnderflow();
    decoder = (utf8 ? UTF_8 : western()).newDecoder();
    settled = true;
  }

  /** Western text has its accented letters one or two at a time, among ASCII letters. */
  private Charset western() throws CharConversionException {
    Charset western = Charset.forName("windows-1252");
    String ahead = western.decode(bytes.duplicate()).toString();
    if (!Pattern.compile("[^\\x00-\\x7f]{4}|[^\\x00-\\x7f\\p{L}\\u00a0]{2}|\\ufffd")
        .matcher(ahead)
        .find()) {
      return western;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes.array(), bytes.position(), bytes.remaining());
    detector.dataEnd();
    String guess = detector.getDetectedCharset();
    throw new CharConversionException(
        "the text is not UTF-8 and does not look Western; name its encoding with --encoding"
            + (guess == null ? "" : " (it may be " + guess + ")"));
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
