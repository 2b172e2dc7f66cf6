package dev.cuttree.job.internal.row;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.job.internal.settings.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How the job parses input, within its limits, and how it speaks of what does not parse. */
public final class JsonInput {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  public static final JsonFactory PARSERS =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();

  public static final String TOO_LARGE =
      "past the record size limit of " + Limits.RECORD_BYTES + " bytes";
  public static final String TOO_DEEP =
      "past the JSON nesting limit of " + Limits.NESTING + " levels";

  private JsonInput() {}

  /** What keeps a value from being read as text, or null. */
  public static @Nullable String flaw(byte[] value) {
    if (value.length > Limits.RECORD_BYTES) {
      return TOO_LARGE;
    }
    return Utf8.isValid(value) ? null : "the record is not valid UTF-8";
  }

  /**
   * A value without its byte-order mark.
   *
   * @throws BadValueException if it has a {@link #flaw}
   */
  public static byte[] text(byte[] value) {
    String flaw = flaw(value);
    if (flaw != null) {
      throw new BadValueException(flaw);
    }
    return withoutByteOrderMark(value);
  }

  public static String describe(IOException e) {
    if (e instanceof StreamConstraintsException limit) {
      return limit.getOriginalMessage().contains("nesting depth")
          ? TOO_DEEP
          : "past a limit of the JSON parser: " + limit.getOriginalMessage();
    }
    String detail =
        e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
    return "not valid JSON: " + detail.replaceAll(" \\([^(]*\\[Source: .*", "");
  }

  public static byte[] withoutByteOrderMark(byte[] value) {
    int length = BYTE_ORDER_MARK.length;
    return Arrays.equals(value, 0, Math.min(length, value.length), BYTE_ORDER_MARK, 0, length)
        ? Arrays.copyOfRange(value, length, value.length)
        : value;
  }

  public static String excerpt(byte[] text, int from, int to) {
    int enough = 4 * Rejects.TEXT_LENGTH;
    return new String(text, from, Math.min(to - from, enough), StandardCharsets.UTF_8);
  }
}
