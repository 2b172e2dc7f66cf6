package dev.cuttree.kafka.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** What can name a vertex, a graph or a watch. */
public final class NameRule {
  /** The longest name, in bytes of UTF-8. */
  public static final int MAX_BYTES = 1024;

  /** What {@link #flaw} says of a name that is too long. */
  public static final String TOO_LONG = "is past the name length limit of " + MAX_BYTES + " bytes";

  private NameRule() {}

  /** What is wrong with a name, as the end of a sentence about it, or null. */
  public static @Nullable String flaw(String name) {
    if (name.isEmpty()) {
      return "is empty";
    } else if (name.length() > MAX_BYTES) {
      return TOO_LONG;
    } else if (isAscii(name)) {
      return null;
    }
    byte[] utf8 = name.getBytes(UTF_8);
    if (!new String(utf8, UTF_8).equals(name)) {
      return "is not valid Unicode";
    }
    return utf8.length > MAX_BYTES ? TOO_LONG : null;
  }

  private static boolean isAscii(String name) {
    int bits = 0;
    for (int i = 0; i < name.length(); i++) {
      bits |= name.charAt(i);
    }
    return bits < 0x80;
  }
}
