package dev.cuttree.internal.fields;

import static dev.cuttree.internal.text.Words.quote;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file exactly. The first number that shows whether the decimal mark is a
 * point or a comma settles it for all; {@code 1,234} does not show it.
 */
public final class Decimals {
  public static final int MAX_EXPONENT = 400;
  private static final int MAX_LENGTH = 200;
  private static final int MAX_DIGITS = 18;
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");

  private @Nullable DecimalMark mark;
  private boolean semicolons;

  /** The number on which the mark was assumed, for as long as no other number bears that out. */
  private @Nullable String doubtful;

  public Decimals(@Nullable DecimalMark mark) {
    this.mark = mark;
  }

  private static Pattern spelling(String mark, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}([ '\u2019" + group + "]\\d{3})+)";
    return Pattern.compile(
        "[+-]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d{1,4})?");
  }

  /** The value of up to 18 ASCII digits, or -1 for anything else. */
  public static long digits(String text) {
    if (text.isEmpty() || text.length() > MAX_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  public static boolean isNumber(String text) {
    return digits(text) >= 0 || fits(WITH_POINT, text) || fits(WITH_COMMA, text);
  }

  private static boolean fits(Pattern spelling, String text) {
    return text.length() <= MAX_LENGTH && spelling.matcher(text).matches();
  }

  /** Says that semicolons separate the fields, as they do where the comma is the decimal mark. */
  public void expectCommas() {
    semicolons = true;
  }

  /** Learns the mark from a value further down, if that shows it. */
  public void survey(String value) {
    if ((mark == null || doubtful != null) && digits(value) < 0) {
      String text = plain(value);
      boolean point = fits(WITH_POINT, text);
      if (point != fits(WITH_COMMA, text)) {
        doubtful = null;
        if (mark == null) {
          mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
        }
      }
    }
  }

  /** A number that was read as having decimals, though nothing rules out thousands, or null. */
  public @Nullable String doubtful() {
    return doubtful;
  }

  /** A weight, which is never negative. */
  public BigDecimal weight(String value) {
    BigDecimal weight = parse("weight", value);
    if (weight.signum() < 0) {
      throw new BadValueException(
          "the weight " + quote(value) + " is negative; --weights unit leaves weights unread");
    }
    return weight;
  }

  public BigDecimal parse(String what, String value) {
    long whole = digits(value);
    if (whole >= 0) {
      return BigDecimal.valueOf(whole);
    }
    survey(value);
    String text = plain(value);
    if (mark == null && fits(WITH_POINT, text)) {
      settleByDelimiter(what, text);
    }
    boolean comma = mark == DecimalMark.COMMA;
    if (!fits(comma ? WITH_COMMA : WITH_POINT, text)) {
      String fault =
          isNumber(text)
              ? " does not have the decimal " + (comma ? "comma" : "point") + " (--decimal-mark)"
              : " is not a number";
      throw new BadValueException("the " + what + " " + quote(value) + fault);
    }
    BigDecimal number = new BigDecimal(withoutGroups(text, comma ? ',' : '.'));
    if (Math.abs(number.scale()) > MAX_EXPONENT) {
      throw new BadValueException("the " + what + " " + quote(value) + " is out of range");
    }
    return number;
  }

  private void settleByDelimiter(String what, String text) {
    if (text.indexOf(semicolons ? '.' : ',') >= 0) {
      throw new BadValueException(
          "the "
              + what
              + " "
              + quote(text)
              + " may have decimals or thousands; say which with --decimal-mark point or comma");
    } else if (text.indexOf(semicolons ? ',' : '.') >= 0) {
      mark = semicolons ? DecimalMark.COMMA : DecimalMark.POINT;
      doubtful = text;
    }
  }

  private static String withoutGroups(String text, char mark) {
    StringBuilder bare = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark) {
        bare.append('.');
      } else if (" '\u2019.,".indexOf(c) < 0) {
        bare.append(c);
      }
    }
    return bare.toString();
  }

  /** Full-width digits, no-break spaces and the minus sign become their ASCII forms. */
  private static String plain(String value) {
    return Normalizer.normalize(value, Normalizer.Form.NFKC).replace('\u2212', '-').strip();
  }
}
