package dev.cuttree.job.internal.row;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Checks the encoding of input. */
public final class Utf8 {
  private Utf8() {}

  /** Strict, where the JSON parser lets overlong forms and encoded surrogates pass. */
  public static boolean isValid(byte[] bytes) {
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
}
