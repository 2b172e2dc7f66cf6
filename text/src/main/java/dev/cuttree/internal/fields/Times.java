package dev.cuttree.internal.fields;

import static dev.cuttree.internal.text.Words.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one file as epoch milliseconds. The first date that shows whether the day or
 * the month comes first settles it for all.
 */
public final class Times {
  /** Stands for a date such as 01/02/2024 while no other has shown the order. */
  public static final long UNSETTLED = Long.MAX_VALUE;

  /** The year 5138. Seconds beyond it are far more likely milliseconds. */
  private static final long MAX_MILLIS = 100_000_000_000_000L;

  private static final int MAX_LENGTH = 80;
  private static final long SPREADSHEET_EPOCH_DAY = LocalDate.of(1899, 12, 30).toEpochDay();
  private static final long MILLIS_PER_DAY = 86_400_000;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:T|\\b)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?\\s*([AP]M)?\\s*"
              + "(?:Z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?(?:\\s*(?:UTC|\\[.*\\]|\\(.*\\)))?");
  private static final Pattern UTC = Pattern.compile("Z|UTC|GMT");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)(.*)");
  private static final Pattern DATE_PART = Pattern.compile("(\\d+)(?:ST|ND|RD|TH)?|\\p{L}+|[:+]");

  private final @Nullable EpochUnit unit;
  private final ZoneId defaultZone;
  private final Decimals decimals;
  private @Nullable DateOrder order;
  private boolean dateColumn;

  public Times(
      @Nullable EpochUnit unit,
      @Nullable DateOrder order,
      ZoneId defaultZone,
      @Nullable DecimalMark mark) {
    this.unit = unit;
    this.order = order;
    this.defaultZone = defaultZone;
    decimals = new Decimals(mark);
  }

  /** Says that the column is headed "date", where a small number is no count of seconds. */
  public void expectDates() {
    dateColumn = true;
  }

  public boolean isSettled() {
    return order != null;
  }

  public long parse(String value) {
    if (Decimals.isNumber(value)) {
      return fromNumber(value);
    }
    try {
      if (value.length() <= MAX_LENGTH) {
        return fromDate(value.toUpperCase(Locale.ROOT).replace('\u202f', ' '));
      }
    } catch (DateTimeException | NumberFormatException e) {
      throw unreadable(value);
    }
    throw unreadable(value);
  }

  private BadValueException unreadable(String value) {
    String hint =
        order == null
            ? "; write it like 2024-01-31T12:00:00Z or as epoch seconds"
            : " in the order " + order.name().toLowerCase(Locale.ROOT) + " (--date-order)";
    return new BadValueException("the time " + quote(value) + " is not a valid date" + hint);
  }

  private long fromNumber(String value) {
    BigDecimal number = decimals.parse("time", value);

    if (unit == null && dateColumn && number.abs().compareTo(BigDecimal.valueOf(1e8)) < 0) {
      if (value.matches("(19|20)\\d{6}")) {
        return parse(value.replaceFirst("(....)(..)", "$1-$2-"));
      }
      throw new BadValueException(
          "the date "
              + quote(value)
              + " may count a spreadsheet's days or epoch seconds;"
              + " say which with --time-unit spreadsheet or s");
    }
    BigDecimal millis =
        switch (unit == null ? EpochUnit.S : unit) {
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
              + " say which with --time-unit ms, us or ns");
    }
    long epochMillis = millis.setScale(0, RoundingMode.FLOOR).longValue();
    if (unit == EpochUnit.SPREADSHEET) {
      LocalDateTime local = LocalDate.EPOCH.atStartOfDay().plus(Duration.ofMillis(epochMillis));
      return local.atZone(defaultZone).toInstant().toEpochMilli();
    }
    return epochMillis;
  }

  private long fromDate(String value) {
    String text = COMPACT.matcher(value).replaceFirst("$1-$2-$3T$4:$5:$6$7");
    LocalTime time = LocalTime.MIDNIGHT;
    ZoneId zone = defaultZone;
    Matcher clock = CLOCK.matcher(text);
    if (clock.find()) {
      time = timeOfDay(clock);
      if (clock.group(6) != null) {
        zone = ZoneOffset.of(clock.group(6));
      } else if (UTC.matcher(clock.group()).find()) {
        zone = ZoneOffset.UTC;
      }
      text = text.substring(0, clock.start()) + " " + text.substring(clock.end());
    }
    LocalDate date = date(text);
    return date == null ? UNSETTLED : date.atTime(time).atZone(zone).toInstant().toEpochMilli();
  }

  private static LocalTime timeOfDay(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(5) != null) {
      if (hour > 12) {
        throw new DateTimeException("an hour past 12 with AM or PM");
      }
      hour = hour % 12 + (clock.group(5).equals("PM") ? 12 : 0);
    }
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    String fraction = clock.group(4) == null ? "" : clock.group(4);
    int nanos = Integer.parseInt((fraction + "000000000").substring(0, 9));
    return LocalTime.of(hour, Integer.parseInt(clock.group(2)), second, nanos);
  }

  private @Nullable LocalDate date(String text) {
    List<String> numbers = new ArrayList<>();
    Month named = null;
    for (Matcher part = DATE_PART.matcher(text); part.find(); ) {
      String word = part.group();
      if (part.group(1) != null) {
        numbers.add(part.group(1));
      } else if (named == null && abbreviated(Month.values(), word) != null) {
        named = abbreviated(Month.values(), word);
      } else if (abbreviated(DayOfWeek.values(), word) == null && !word.equals("AT")) {
        throw new DateTimeException("an unknown word");
      }
    }
    if (numbers.size() != (named == null ? 3 : 2)) {
      throw new DateTimeException("not a day, a month and a year");
    }
    int first = Integer.parseInt(numbers.get(0));
    int second = Integer.parseInt(numbers.get(1));
    boolean yearFirst = numbers.get(0).length() == 4 || order == DateOrder.YMD;
    int year = year(numbers.get(yearFirst ? 0 : numbers.size() - 1));
    if (named != null) {
      return LocalDate.of(year, named, yearFirst ? second : first);
    } else if (yearFirst) {
      return LocalDate.of(year, second, Integer.parseInt(numbers.get(2)));
    }
    if (order == null && text.contains("-") && numbers.get(2).length() == 2) {
      return null; // 24-01-15 may just as well start with its year.
    } else if (order == null && (first > 12 || text.contains("."))) {
      order = DateOrder.DMY;
    } else if (order == null && second > 12) {
      order = DateOrder.MDY;
    } else if (order == null && first != second) {
      return null;
    }
    return order == DateOrder.DMY
        ? LocalDate.of(year, second, first)
        : LocalDate.of(year, first, second);
  }

  /** Two digits stand for 1969 to 2068, as in POSIX. */
  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    if (digits.length() == 2) {
      return year + (year < 69 ? 2000 : 1900);
    } else if (digits.length() != 4) {
      throw new DateTimeException("not a year");
    }
    return year;
  }

  private static <E extends Enum<E>> @Nullable E abbreviated(E[] names, String word) {
    for (E name : names) {
      if (word.length() >= 3 && name.name().startsWith(word)) {
        return name;
      }
    }
    return null;
  }
}
