package dev.cuttree.formats.internal.sheet;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.rows.Fields;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Xml;
import dev.cuttree.internal.fields.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet as they are streamed, with each cell as its user sees it. */
final class Sheet implements Supplier<@Nullable Row> {
  /** Stands for a formula whose result was never saved, as in a workbook that a script wrote. */
  private static final String UNCOMPUTED = "#FORMULA!";

  private static final int MAX_COLUMNS = 16_384;
  private static final int MAX_NUMBER_LENGTH = 40;
  private static final int LAST_DAY = 2_958_465;
  private static final long MILLIS_PER_DAY = 86_400_000;

  /** What a spreadsheet keeps of a number. Further digits are noise from binary fractions. */
  private static final MathContext KEPT = new MathContext(15);

  private final Workbook workbook;
  private final Xml xml;
  private long line;

  /** How many columns stand empty to the left of the table. */
  private final int margin;

  Sheet(Workbook workbook, Cursor text, int margin) {
    this.workbook = workbook;
    this.margin = margin;
    xml = new Xml(text);
  }

  @Override
  public @Nullable Row get() {
    List<String> cells = new ArrayList<>();
    while (xml.next()) {
      if (xml.isStart() && xml.name().equals("row")) {
        line = Math.max(Decimals.digits(xml.attribute("r", "")), line + 1);
        cells.clear();
      } else if (xml.isStart() && xml.name().equals("c")) {
        int column = column(xml.attribute("r", ""), cells.size());
        String value = Fields.trim(cell());
        while (cells.size() < column) {
          cells.add("");
        }
        cells.add(value);
      } else if (!xml.isStart() && xml.name().equals("row")) {
        Row row = new Row(line, cells.subList(Math.min(margin, cells.size()), cells.size()));
        if (row.width() > 0) {
          return new Row(line, row.from(0));
        }
      }
    }
    return null;
  }

  /** The column of a reference such as AB12, from 0. */
  private int column(String reference, int next) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && Character.isLetter(reference.charAt(i)) && column <= MAX_COLUMNS;
        i++) {
      column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    column = column == 0 ? next : column - 1;
    if (column >= MAX_COLUMNS || column < next) {
      throw xml.error("the workbook is damaged: a cell at " + quote(reference));
    }
    return column;
  }

  private String cell() {
    String type = xml.attribute("t", "n");
    long style = Decimals.digits(xml.attribute("s", "0"));
    int depth = xml.depth();
    String value = "";
    boolean computed = true;
    while (xml.next() && xml.depth() > depth) {
      if (xml.isStart() && xml.name().equals("is")) {
        value = Workbook.richText(xml);
      } else if (!xml.isStart() && xml.name().equals("f")) {
        computed = !value.isEmpty();
      } else if (!xml.isStart() && xml.name().equals("v")) {
        value = xml.textBefore();
        computed |= !value.isEmpty() || type.equals("str");
      }
    }
    if (!computed) {
      return UNCOMPUTED;
    }
    return switch (value.isEmpty() ? "" : type) {
      case "s" -> sharedString(value);
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "n" ->
          number(
              value.strip(),
              style >= 0
                  && style < workbook.dateStyles.length()
                  && workbook.dateStyles.get((int) style));
      default -> value;
    };
  }

  private String sharedString(String index) {
    long at = Decimals.digits(index.strip());
    if (at < 0 || at >= workbook.strings.size()) {
      throw xml.error("the workbook is damaged: it has no string " + quote(index));
    }
    return workbook.strings.get((int) at);
  }

  private String number(String value, boolean date) {
    if ((!date && Decimals.digits(value) >= 0)
        || value.length() > MAX_NUMBER_LENGTH
        || !value.matches("-?\\d+(\\.\\d*)?([eE][+-]?\\d\\d?)?")) {
      return value;
    }
    BigDecimal number = new BigDecimal(value);
    if (date && number.signum() >= 0 && number.doubleValue() < LAST_DAY) {
      LocalDate first = workbook.from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      LocalDateTime time =
          first
              .atStartOfDay()
              .plus(Duration.ofMillis(Math.round(number.doubleValue() * MILLIS_PER_DAY)));
      return number.doubleValue() < 1
          ? time.toLocalTime().toString()
          : time.toLocalTime().equals(LocalTime.MIDNIGHT)
              ? time.toLocalDate().toString()
              : time.toString();
    }
    // A number too long to be exact keeps its exponent, by which a rounded id is known.
    BigDecimal kept = number.round(KEPT).stripTrailingZeros();
    return kept.precision() - kept.scale() > KEPT.getPrecision()
        ? kept.toString()
        : kept.toPlainString();
  }
}
