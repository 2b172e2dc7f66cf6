package dev.cuttree.internal.fields;

import static dev.cuttree.internal.text.Words.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one file or field as epoch milliseconds: epoch numbers, compact digits, and
 * dates in the usual spellings. The first date that shows whether the day or the month comes first
 * settles it for all. Not safe for use by several threads.
 */
public final class Times {
  /** Stands for a date such as 01/02/2024 while no other has shown the order. */
  public static final long UNSETTLED = Long.MAX_VALUE;

  /** The year 5138. Seconds beyond it are far more likely milliseconds. */
  private static final long MAX_MILLIS = 100_000_000_000_000L;

  private static final int MAX_LENGTH = 100;
  private static final long SPREADSHEET_EPOCH_DAY = LocalDate.of(1899, 12, 30).toEpochDay();
  private static final long MILLIS_PER_DAY = 86_400_000;
  private static final Pattern DIGITS =
      Pattern.compile(
          "((?:19|20)\\d\\d)(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(?:([01]\\d|2[0-3])(?:([0-5]\\d)(?:([0-5]\\d)(?:\\.?(\\d{3})\\d{0,3})?)?)?)?");
  private static final Pattern CLOCK_ALONE = Pattern.compile("\\d{1,2}:\\d\\d.*");

  private final ZoneId defaultZone;
  private final Dates dates;
  private final Decimals decimals;
  private final String unitOption;
  private final boolean unitGiven;
  private EpochUnit unit;
  private boolean dateColumn;

  /** Whether numbers such as 20240131 are dates, or null while each is judged on its own. */
  private @Nullable Boolean compact;

  /**
   * For a file. What is null is detected, and numbers count seconds unless something shows
   * otherwise.
   *
   * @param defaultZone the zone of times that state none
   */
  public Times(
      @Nullable EpochUnit unit,
      @Nullable DateOrder order,
      ZoneId defaultZone,
      @Nullable DecimalMark mark) {
    this(unit == null ? EpochUnit.S : unit, unit != null, "--time-unit", order, defaultZone, mark);
  }

  private Times(
      EpochUnit unit,
      boolean unitGiven,
      String unitOption,
      @Nullable DateOrder order,
      ZoneId defaultZone,
      @Nullable DecimalMark mark) {
    this.unit = unit;
    this.unitGiven = unitGiven;
    this.unitOption = unitOption;
    this.defaultZone = defaultZone;
    dates = new Dates(order, defaultZone);
    decimals = new Decimals(mark);
  }

  /**
   * Reads one time on its own, so that the result depends on no other. Without a zone it is in UTC.
   *
   * @param unit what a number counts, unless it is a compact date such as 20240131123000
   * @param unitOption the option that messages name for another unit
   * @throws BadValueException if it is no time, or leaves the order of day and month open
   */
  public static long parseAlone(String value, EpochUnit unit, String unitOption) {
    Times times = new Times(unit, false, unitOption, null, ZoneOffset.UTC, DecimalMark.POINT);
    long time = times.parse(value.strip());
    if (time == UNSETTLED) {
      throw new BadValueException(
          "the time "
              + quote(value)
              + " does not show which number is the day and which the month; write the year first");
    }
    return time;
  }

  /** Whether a value is a date, with or without a time of day, and not a plain number. */
  public static boolean isDate(String value) {
    int digits = 0;
    for (int i = 0; i < value.length(); i++) {
      digits += Character.isDigit(value.charAt(i)) ? 1 : 0;
    }
    // Dotted numbers such as 1.2.10 are versions or sections, unless they have a whole year.
    if (digits < 4 || Decimals.isNumber(value) || value.matches("\\d\\d?[.-]\\d\\d?[.-]\\d\\d?")) {
      return false;
    }
    try {
      new Times(null, null, ZoneOffset.UTC, null).parse(value);
      return true;
    } catch (BadValueException e) {
      return false;
    }
  }

  /** Whether a value has the size of an epoch time from 1980 to 2065, in any unit down to ns. */
  public static boolean isEpoch(String value) {
    int point = value.indexOf('.');
    int length = point < 0 ? value.length() : point;
    if (length < 9 || length > 19 || !Decimals.isNumber(value) || length % 3 == 2) {
      return false;
    }
    char first = value.charAt(0);
    return length % 3 == 0 ? first >= '3' && first <= '9' : first == '1' || first == '2';
  }

  /** Whether a value can only be, or is likely to be, a point in time. */
  public static boolean isTime(String value) {
    return isEpoch(value) || DIGITS.matcher(value).matches() || isDate(value);
  }

  /** Whether a value starts with a time of day. */
  public static boolean isClock(String value) {
    return CLOCK_ALONE.matcher(value).matches();
  }

  /** Learns from the name of the column: a small number under "date" is no count of seconds. */
  public void expect(FieldName column) {
    dateColumn = column.key().equals("date");
    if (!unitGiven) {
      unit =
          switch (column.last()) {
            case "ms", "millis", "milliseconds" -> EpochUnit.MS;
            case "us", "micros", "microseconds" -> EpochUnit.US;
            case "ns", "nanos", "nanoseconds" -> EpochUnit.NS;
            default -> unit;
          };
    }
  }

  /** Learns from the first values whether numbers are compact dates: they all are, or none is. */
  public void survey(List<String> values) {
    List<String> numbers = values.stream().filter(Decimals::isNumber).toList();
    boolean all = numbers.stream().allMatch(value -> DIGITS.matcher(value).matches());
    if (!numbers.isEmpty() && (all || !dateColumn)) {
      compact = all;
    }
  }

  /** An abbreviation that several zones share and that was read in its usual sense, or null. */
  public @Nullable String doubtfulZone() {
    return dates.doubtfulZone();
  }

  public boolean isSettled() {
    return dates.order() != null;
  }

  /**
   * The time in epoch milliseconds, or {@link #UNSETTLED}.
   *
   * @throws BadValueException if the value is no time
   */
  public long parse(String value) {
    try {
      if (Decimals.isNumber(value)) {
        return isCompact(value) ? fromDigits(value) : fromNumber(value);
      } else if (value.length() <= MAX_LENGTH) {
        return dates.parse(value.toUpperCase(Locale.ROOT).replace('\u202f', ' '));
      }
    } catch (DateTimeException | NumberFormatException e) {
      throw unreadable(value);
    }
    throw unreadable(value);
  }

  private boolean isCompact(String number) {
    if (unitGiven || compact != null) {
      return !unitGiven && Boolean.TRUE.equals(compact);
    }
    // Ten digits on their own are as likely epoch seconds as a date with its hour.
    return number.length() != 10 && DIGITS.matcher(number).matches();
  }

  private long fromDigits(String value) {
    Matcher digits = DIGITS.matcher(value);
    if (!digits.matches()) {
      throw new BadValueException(
          "the time "
              + quote(value)
              + " is not a date like the first ones; if they are epoch numbers, say so with "
              + unitOption);
    }
    int[] part = new int[7];
    Arrays.setAll(
        part, i -> digits.group(i + 1) == null ? 0 : Integer.parseInt(digits.group(i + 1)));
    return LocalDateTime.of(
            part[0], part[1], part[2], part[3], part[4], part[5], part[6] * 1_000_000)
        .atZone(defaultZone)
        .toInstant()
        .toEpochMilli();
  }

  private BadValueException unreadable(String value) {
    DateOrder order = dates.order();
    String hint =
        order == null
            ? "; write it like 2024-01-31T12:00:00Z or as an epoch number"
            : " in the order " + order.name().toLowerCase(Locale.ROOT) + " (--date-order)";
    return new BadValueException("the time " + quote(value) + " is not a valid date" + hint);
  }

  private long fromNumber(String value) {
    BigDecimal number = decimals.parse("time", value);

    if (!unitGiven && dateColumn && number.abs().compareTo(BigDecimal.valueOf(1e8)) < 0) {
      throw new BadValueException(
          "the date "
              + quote(value)
              + " may count a spreadsheet's days or epoch seconds;"
              + " say which with --time-unit spreadsheet or s");
    }
    BigDecimal millis =
        switch (unit) {
          case S -> number.movePointRight(3);
          case MS -> number;
          case US -> number.movePointLeft(3);
          case NS -> number.movePointLeft(6);
          // A day's fraction is not exact in decimals, so it goes to the nearest millisecond.
          case SPREADSHEET ->
              number
                  .add(BigDecimal.valueOf(SPREADSHEET_EPOCH_DAY))
                  .multiply(BigDecimal.valueOf(MILLIS_PER_DAY))
                  .setScale(0, RoundingMode.HALF_UP);
        };
    if (millis.abs().compareTo(BigDecimal.valueOf(MAX_MILLIS)) >= 0) {
      throw new BadValueException(
          "the time "
              + quote(value)
              + " is thousands of years away; if it counts another unit,"
              + " say which with "
              + unitOption
              + " ms, us or ns");
    }
    long epochMillis = millis.setScale(0, RoundingMode.FLOOR).longValue();
    if (unit == EpochUnit.SPREADSHEET) {
      LocalDateTime local = LocalDate.EPOCH.atStartOfDay().plus(Duration.ofMillis(epochMillis));
      return local.atZone(defaultZone).toInstant().toEpochMilli();
    }
    return epochMillis;
  }
}
