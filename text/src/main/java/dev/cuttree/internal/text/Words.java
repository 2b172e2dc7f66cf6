package dev.cuttree.internal.text;

import java.nio.charset.StandardCharsets;

/** Puts numbers, and names that came from the input, into sentences. */
public final class Words {
  private static final int SPOKEN_LENGTH = 60;

  private Words() {}

  /** The form of a word that goes with {@code count}. */
  public static String plural(long count, String one, String many) {
    return count == 1 ? one : many;
  }

  /** Such as {@code 1 edge} or {@code 12,000 edges}. */
  public static String count(long count, String one, String many) {
    return number(count) + " " + plural(count, one, many);
  }

  /** A number with its thousands set apart. */
  public static String number(long number) {
    // String.format would load the locale data, which a short command notices.
    StringBuilder digits = new StringBuilder().append(number);
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** With a space for each control character, which could forge a line or steer a terminal. */
  public static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** At most {@code length} characters, and valid Unicode even if {@code text} is not. */
  public static String cap(String text, int length) {
    String kept = text.length() <= length ? text : text.substring(0, length - 1) + "…";
    return new String(kept.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }

  /** A name as it appears within a sentence: quoted, short and on one line. */
  public static String spoken(String name) {
    return "'" + oneLine(cap(name, SPOKEN_LENGTH)) + "'";
  }

  /**
   * A piece of input as an error shows it: quoted, cut short, and with control characters spelled
   * out.
   */
  public static String quote(String value) {
    StringBuilder shown = new StringBuilder("'");
    value
        .codePoints()
        .limit(SPOKEN_LENGTH)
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
    boolean cut = value.codePointCount(0, value.length()) > SPOKEN_LENGTH;
    return shown.append(cut ? "...'" : "'").toString();
  }
}
