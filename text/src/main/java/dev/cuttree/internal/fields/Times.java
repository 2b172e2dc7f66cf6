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
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:T|\\b)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,:](\\d{1,9}))?)?\\s*(?:([AP])\\.?M\\b\\.?)?\\s*"
              + "(Z\\b|UTC|GMT)?\\s*([+-]\\d\\d?(?::?\\d\\d)?\\b)?");

  /** A zone's name after a time of day, bare or in brackets. */
  private static final Pattern ZONE =
      Pattern.compile(
          "\\s*[\\[(]?([A-Z_]+(?:/[A-Z0-9_+-]+)+|(?:[A-Z]+ )+TIME|[A-Z]{2,4}\\b)[\\])]?");

  private static final Pattern REMARK = Pattern.compile("\\[.*\\]|\\(.*\\)");
  private static final Pattern APACHE = Pattern.compile("^(\\d{1,2}/[A-Z]{3}/\\d{4}):");

  /** Oracle writes the time of day with points, as in 31-JAN-24 01.30.00.000000 PM. */
  private static final Pattern DOTTED_CLOCK =
      Pattern.compile("^(\\d{1,2}[-./]\\w{1,3}[-./]\\d{2,4} \\d\\d?)\\.(\\d\\d)\\.(\\d\\d)\\b");

  private static final Pattern COMPACT =
      Pattern.compile(
          "^(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:[T _-]|(?=\\d{6}))(\\d\\d)[-.]?(\\d\\d)(?:[-.]?(\\d\\d))?(?![\\d:])");
  private static final Pattern COMPACT_DATE =
      Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)(?=[T ]\\d\\d?:)");
  private static final Pattern DIGITS =
      Pattern.compile(
          "((?:19|20)\\d\\d)(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(?:([01]\\d|2[0-3])(?:([0-5]\\d)(?:([0-5]\\d)(?:\\.?(\\d{3})\\d{0,3})?)?)?)?");
  private static final Pattern CLOCK_ALONE = Pattern.compile("\\d{1,2}:\\d\\d.*");
  private static final Pattern DATE_PART = Pattern.compile("(\\d+)(?:ST|ND|RD|TH)?|\\p{L}+|[:+]");

  private final ZoneId defaultZone;
  private final Decimals decimals;
  private final String unitOption;
  private final boolean unitGiven;
  private EpochUnit unit;
  private @Nullable DateOrder order;
  private boolean dateColumn;

  /** Whether numbers such as 20240131 are dates, or null while each is judged on its own. */
  private @Nullable Boolean compact;

  private @Nullable String doubtfulZone;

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
    this(unit == null ? EpochUnit.S : unit, unit != null, "--time-unit", defaultZone, mark);
    this.order = order;
  }

  private Times(
      EpochUnit unit,
      boolean unitGiven,
      String unitOption,
      ZoneId defaultZone,
      @Nullable DecimalMark mark) {
    this.unit = unit;
    this.unitGiven = unitGiven;
    this.unitOption = unitOption;
    this.defaultZone = defaultZone;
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
    Times times = new Times(unit, false, unitOption, ZoneOffset.UTC, DecimalMark.POINT);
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
    return doubtfulZone;
  }

  public boolean isSettled() {
    return order != null;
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
        return fromDate(value.toUpperCase(Locale.ROOT).replace('\u202f', ' '));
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

  private long fromDate(String value) {
    String text =
        value.startsWith("[") && value.endsWith("]")
            ? value.substring(1, value.length() - 1)
            : value;
    text = APACHE.matcher(text).replaceFirst("$1 ");
    text = DOTTED_CLOCK.matcher(text).replaceFirst("$1:$2:$3");
    text = COMPACT_DATE.matcher(text).replaceFirst("$1-$2-$3");
    text =
        COMPACT
            .matcher(text)
            .replaceFirst(it -> "$1-$2-$3T$4:$5" + (it.group(6) == null ? "" : ":$6"));
    LocalTime time = LocalTime.MIDNIGHT;
    ZoneId zone = defaultZone;
    Matcher clock = CLOCK.matcher(text);
    if (clock.find()) {
      time = timeOfDay(clock);
      String rest = text.substring(clock.end());
      boolean stated = clock.group(6) != null || clock.group(7) != null;
      Matcher name = ZONE.matcher(rest);
      ZoneId named = name.lookingAt() ? zone(name.group(1), stated) : null;
      if (stated) {
        zone =
            clock.group(7) == null
                ? ZoneOffset.UTC
                : ZoneOffset.of(clock.group(7).replaceFirst("^(.)(\\d(:|$|\\d\\d$))", "$10$2"));
      } else if (named != null) {
        zone = named;
      }
      rest =
          named != null
              ? rest.substring(name.end())
              : stated ? REMARK.matcher(rest).replaceFirst("") : rest;
      text = text.substring(0, clock.start()) + " " + rest;
    }
    LocalDate date = date(text);
    return date == null ? UNSETTLED : date.atTime(time).atZone(zone).toInstant().toEpochMilli();
  }

  private @Nullable ZoneId zone(String name, boolean besideOffset) {
    if (!besideOffset && ZoneNames.isOpen(name, defaultZone)) {
      doubtfulZone = name;
    }
    return name.equals("UTC") || name.equals("GMT")
        ? ZoneOffset.UTC
        : ZoneNames.find(name, defaultZone);
  }

  private static LocalTime timeOfDay(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(5) != null) {
      if (hour > 12) {
        throw new DateTimeException("an hour past 12 with AM or PM");
      }
      hour = hour % 12 + (clock.group(5).equals("P") ? 12 : 0);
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
