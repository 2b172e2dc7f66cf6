package dev.cuttree.job.internal.row;

import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.EpochUnit;
import dev.cuttree.internal.fields.Times;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an event's time as files spell it, and holds it against its record's Kafka timestamp. */
public final class EventTimes {
  public static final long FIRST = Instant.parse("0001-01-01T00:00:00Z").toEpochMilli();
  private static final long LAST = Instant.parse("9999-01-01T00:00:00Z").toEpochMilli();
  private static final long DAY = 86_400_000;
  private static final String UNIT_OPTION = "--source-time-unit";

  private static final Pattern COMPACT =
      Pattern.compile(
          "(19|20)\\d\\d(0[1-9]|1[012])(0[1-9]|[12]\\d|3[01])(([01]\\d|2[0-3])([0-5]\\d){1,2})?");

  private EventTimes() {}

  /**
   * Gives epoch milliseconds. A time without a zone is in UTC.
   *
   * @throws BadValueException if it is no time
   */
  public static long parse(String text, EpochUnit unit) {
    long digits = Decimals.digits(text);
    if (digits >= 0 && unit == EpochUnit.MS) {
      return digits;
    } else if (looksLikeIso(text)) {
      try {
        return OffsetDateTime.parse(text).toInstant().toEpochMilli();
      } catch (DateTimeException | ArithmeticException e) {
        return Times.parseAlone(text, unit, UNIT_OPTION);
      }
    }
    return Times.parseAlone(text, unit, UNIT_OPTION);
  }

  /** The same for a string, whose digits may also be a compact date such as 20260301. */
  public static long parseText(String text, EpochUnit unit) {
    if (text.length() % 2 != 0 || !COMPACT.matcher(text).matches()) {
      return parse(text, unit);
    }
    return parse(
        text.substring(0, 4)
            + "-"
            + text.substring(4, 6)
            + "-"
            + text.substring(6, 8)
            + "T"
            + (text.substring(8) + "000000")
                .substring(0, 6)
                .replaceAll("(..)(..)(..)", "$1:$2:$3Z"),
        unit);
  }

  /** Whether it starts with a date, year first. */
  static boolean looksLikeIso(String text) {
    return text.length() >= 10
        && text.charAt(4) == '-'
        && text.charAt(7) == '-'
        && Decimals.digits(text.substring(0, 4)) >= 0;
  }

  /** What makes a time unusable, or null. */
  public static @Nullable String flaw(long time, long timestamp) {
    if (time < FIRST || time >= LAST) {
      return "a time must lie in the years 1 to 9998; numbers count milliseconds";
    } else if (time - DAY > timestamp) {
      return "the time "
          + Instant.ofEpochMilli(time)
          + " is more than a day after the record's Kafka timestamp, "
          + Instant.ofEpochMilli(timestamp);
    }
    return null;
  }
}
