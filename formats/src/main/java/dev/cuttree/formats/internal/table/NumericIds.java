package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.Decimals;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Ids that a program took for numbers: it may spell one in two ways, or round a long one. */
final class NumericIds {
  private static final Pattern FLOAT =
      Pattern.compile("[1-9]\\d{0,30}\\.0+|0\\.0+|\\d(?:[.,](\\d{1,30}))?[eE]\\+?(\\d\\d?)");

  /** A spreadsheet keeps 15 digits, and shows a number of 12 or more with an exponent. */
  static final int KEPT_DIGITS = 15;

  private static final int FIRST_EXPONENT = 11;
  private static final int MAX_KEPT = 10_000;

  private record Spelling(long line, String text) {}

  private final Scan scan;
  private final EdgeSink sink;
  private final boolean merges;

  /** By plain spelling, the first other one. */
  private final Map<String, Spelling> others = new LinkedHashMap<>();

  private boolean warned;

  /** Where all the first names are numbers and one has two spellings, the ids are numbers. */
  NumericIds(Scan scan, EdgeSink sink, List<String> firstNames, long firstLine) {
    this.scan = scan;
    this.sink = sink;
    Boolean given = scan.settings.numericIds();
    Set<String> names = new HashSet<>(firstNames);
    merges =
        given != null
            ? given
            : !names.isEmpty()
                && names.stream()
                    .anyMatch(name -> plain(name) != null && names.contains(plain(name)))
                && names.stream()
                    .allMatch(name -> Decimals.digits(name) >= 0 || plain(name) != null);
    if (merges) {
      scan.remarks.note("ids read as numbers, so 2.0 is 2 (--no-numeric-ids)");
    }
    List<String> longIds =
        names.isEmpty()
            ? List.of()
            : names.stream()
                .filter(name -> name.length() > KEPT_DIGITS + 1 && name.matches("\\d+"))
                .sorted()
                .toList();
    if (longIds.size() > 1
        && longIds.stream().allMatch(id -> id.substring(KEPT_DIGITS).matches("0+"))) {
      warnOfRounding(firstLine, longIds.get(0));
    }
  }

  /** The plain digits of a whole number that is spelled with a point or an exponent, or null. */
  private static @Nullable String plain(String name) {
    if (!mayBeFloat(name) || !FLOAT.matcher(name).matches()) {
      return null;
    }
    // Without a sign or a point, 1e5 is more likely a code, such as a hash or a well on a plate.
    if (name.indexOf('+') < 0 && name.indexOf('.') < 0) {
      return null;
    }
    BigDecimal number = new BigDecimal(name.replace(',', '.')).stripTrailingZeros();
    return number.scale() <= 0 ? number.toPlainString() : null;
  }

  static boolean mayBeFloat(String name) {
    if (name.length() <= 2 || name.charAt(0) > '9') {
      return false;
    }
    // A second point rules it out, which keeps IP addresses away from the pattern.
    int point = name.indexOf('.');
    return point > 0 ? name.indexOf('.', point + 1) < 0 : name.indexOf('+') > 0;
  }

  /** The vertex that a name stands for. */
  String name(String name, long line) {
    String plain = plain(name);
    if (plain == null) {
      return name;
    }
    Matcher parts = FLOAT.matcher(name);
    if (!warned && parts.matches() && parts.group(1) != null) {
      int exponent = Integer.parseInt(parts.group(2));
      boolean cut = parts.group(1).length() < exponent || exponent > KEPT_DIGITS;
      if (exponent >= FIRST_EXPONENT && cut) {
        warnOfRounding(line, name);
      }
    }
    if (merges) {
      return plain;
    }
    Spelling first = others.get(plain);
    if (first == null && others.size() < MAX_KEPT) {
      others.put(plain, new Spelling(line, name));
    } else if (first != null && !first.text.equals(name)) {
      warnOfTwins(line, name, first.text);
    }
    return name;
  }

  void finish() {
    for (Map.Entry<String, Spelling> other : others.entrySet()) {
      if (sink.hasVertex(other.getKey())) {
        warnOfTwins(other.getValue().line, other.getValue().text, other.getKey());
      }
    }
  }

  private void warnOfTwins(long line, String name, String twin) {
    warn(
        line,
        quote(name)
            + " and "
            + quote(twin)
            + " are read as two vertices, but are one number; say which with --numeric-ids or --no-numeric-ids");
  }

  private void warnOfRounding(long line, String name) {
    warn(
        line,
        quote(name)
            + " looks like a long id that a spreadsheet has rounded, so different vertices may have become one;"
            + " export the ids as text, or say --no-numeric-ids to take them as they are");
  }

  private void warn(long line, String doubt) {
    Boolean given = scan.settings.numericIds();
    if (!warned && !Boolean.FALSE.equals(given)) {
      scan.remarks.warn(line, doubt);
    }
    warned = true;
  }
}
