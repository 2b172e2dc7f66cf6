package dev.cuttree.job;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Text from the input: checking it, and making it fit for output. */
final class Text {
  private static final int SPOKEN_LENGTH = 60;

  private Text() {}

  /** Strict, where the JSON parser lets overlong forms and encoded surrogates pass. */
  static boolean isUtf8(byte[] bytes) {
    int highBits = 0;
    for (byte b : bytes) {
      highBits |= b;
    }
    if (highBits >= 0) {
      return true;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** At most {@code length} characters, and valid Unicode even if {@code text} is not. */
  static String cap(String text, int length) {
    String kept = text.length() <= length ? text : text.substring(0, length - 1) + "…";
    return new String(kept.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }

  /** A name as it appears within a sentence: quoted, short and on one line. */
  static String spoken(String name) {
    return "'" + cap(name, SPOKEN_LENGTH).replaceAll("\\p{Cc}", " ") + "'";
  }

  static String json(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }
}
