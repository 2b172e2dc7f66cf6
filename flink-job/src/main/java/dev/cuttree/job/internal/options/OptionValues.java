package dev.cuttree.job.internal.options;

import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.kafka.Topics;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How the job's options are spelled. Durations become milliseconds, and "off" becomes 0. */
public final class OptionValues {
  private static final long DAY = 86_400_000;
  private static final long LONGEST = 36_500 * DAY;
  private static final List<Map.Entry<String, Long>> UNITS =
      List.of(
          Map.entry("d", DAY),
          Map.entry("h", 3_600_000L),
          Map.entry("m", 60_000L),
          Map.entry("s", 1000L),
          Map.entry("ms", 1L));
  private static final Pattern DURATION = Pattern.compile("(\\d{1,18})([a-z]+)");

  private OptionValues() {}

  /** Spells a duration in the largest unit that divides it. */
  static String duration(long millis) {
    Map.Entry<String, Long> unit =
        UNITS.stream().filter(u -> millis % u.getValue() == 0).findFirst().orElseThrow();
    return millis / unit.getValue() + unit.getKey();
  }

  static TypeConversionException invalid(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }

  private static long wholeNumber(String text, long least, long most) {
    if (text.matches("\\d{1,18}")) {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    }
    throw invalid(text, "a whole number from " + least + " to " + most);
  }

  /** A duration, which may be zero. */
  public static final class Duration implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Matcher parts = DURATION.matcher(text);
      for (Map.Entry<String, Long> unit : UNITS) {
        if (parts.matches() && parts.group(2).equals(unit.getKey())) {
          long count = Long.parseLong(parts.group(1));
          if (count > LONGEST / unit.getValue()) {
            throw invalid(text, "within the longest duration, " + duration(LONGEST));
          }
          return count * unit.getValue();
        }
      }
      throw invalid(text, "a duration such as 500ms, 30s, 5m, 1h or 7d");
    }
  }

  /** A duration above zero. */
  public static final class PositiveDuration implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      long millis = new Duration().convert(text);
      if (millis == 0) {
        throw invalid(text, "longer than zero");
      }
      return millis;
    }
  }

  /** A duration above zero, or off. */
  public static final class DurationOrOff implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return text.equals("off") || text.equals("forever")
          ? Long.valueOf(0)
          : new PositiveDuration().convert(text);
    }
  }

  /** A whole number from 1. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) wholeNumber(text, 1, 500_000_000);
    }
  }

  /** A whole number from 1, or off. */
  public static final class CountOrOff implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return text.equals("off") ? 0 : (int) wholeNumber(text, 1, 500_000_000);
    }
  }

  /** A connectivity from 1, or off. */
  public static final class LevelOrOff implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return text.equals("off") ? 0 : wholeNumber(text, 1, 999_999_999_999_999_999L);
    }
  }

  /** A share above 0 and up to 1, or off. */
  public static final class ShareOrOff implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      if (text.equals("off")) {
        return BigDecimal.ZERO;
      }
      if (text.matches("[01]?\\.\\d{1,18}|1")) {
        BigDecimal share = new BigDecimal(text);
        if (share.signum() > 0 && share.compareTo(BigDecimal.ONE) <= 0) {
          return share;
        }
      }
      throw invalid(text, "a share above 0 and up to 1, or off");
    }
  }

  /** A share above 0 and below 1, or off. */
  public static final class PartOrOff implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      if (!text.matches("off|0?\\.(?=\\d*[1-9])\\d{1,18}")) {
        throw invalid(text, "a share above 0 and below 1, or off");
      }
      return new ShareOrOff().convert(text);
    }
  }

  /** A number above 0, or off. */
  public static final class RatioOrOff implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      return text.equals("off")
          ? BigDecimal.ZERO
          : EnclaveFinder.parseRatio(text)
              .orElseThrow(() -> invalid(text, "a ratio above 0, or off"));
    }
  }

  /** The start of names that Kafka accepts. */
  public static final class TopicPrefix implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      try {
        return new Topics(text).prefix();
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
