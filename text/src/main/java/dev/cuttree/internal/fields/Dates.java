package dev.cuttree.internal.fields;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates in the usual spellings, and remembers whether the day or the month comes first. */
final class Dates {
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
  private static final Pattern DATE_PART = Pattern.compile("(\\d+)(?:ST|ND|RD|TH)?|\\p{L}+|[:+]");

  private final ZoneId defaultZone;
  private @Nullable DateOrder order;
  private @Nullable String doubtfulZone;

  Dates(@Nullable DateOrder order, ZoneId defaultZone) {
    this.order = order;
    this.defaultZone = defaultZone;
  }

  /** Null until it is given, or a date has shown it. */
  @Nullable DateOrder order() {
    return order;
  }

  @Nullable String doubtfulZone() {
    return doubtfulZone;
  }

  /** Takes upper case, and gives epoch milliseconds or {@link Times#UNSETTLED}. */
  long parse(String value) {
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
    return date == null
        ? Times.UNSETTLED
        : date.atTime(time).atZone(zone).toInstant().toEpochMilli();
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
