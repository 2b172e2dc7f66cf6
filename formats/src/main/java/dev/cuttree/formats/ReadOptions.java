package dev.cuttree.formats;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.internal.fields.Decimals;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a file. Whatever is left unset, or set to null, is detected from the file. */
public final class ReadOptions {
  /** What separates the fields of a row. */
  public enum Delimiter {
    TAB,
    SEMICOLON,
    COMMA,
    PIPE,
    /** Any run of spaces and tabs. */
    SPACE
  }

  /** What separates a number's whole part from its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** The order of day, month and year in a date written with numbers alone. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** What a time that is a plain number counts. */
  public enum EpochUnit {
    S,
    MS,
    US,
    NS,
    /** Days since 1899-12-30, as spreadsheets store dates. */
    SPREADSHEET
  }

  /** What the two directions of a tie make together. An undirected format gives both. */
  public enum Ties {
    /** Directions are ignored, so that a removal in either removes the edge. */
    UNDIRECTED,
    /** The edge exists while one direction does. With weights, its capacity is their sum. */
    EITHER,
    /** The edge exists while both directions do. With weights, its capacity is their minimum. */
    MUTUAL
  }

  private Weights weights = Weights.UNIT;
  private @Nullable Format format;
  private @Nullable String columns;
  private @Nullable Boolean header;
  private @Nullable Delimiter delimiter;
  private int skipLines;
  private @Nullable Charset encoding;
  private @Nullable String entry;
  private boolean ids;
  private @Nullable DecimalMark decimalMark;
  private @Nullable Integer round;
  private BigDecimal scale = BigDecimal.ONE;
  private @Nullable EpochUnit timeUnit;
  private @Nullable DateOrder dateOrder;
  private ZoneId timeZone = ZoneOffset.UTC;
  private Ties ties = Ties.UNDIRECTED;
  private @Nullable Boolean comments;
  private @Nullable List<String> missing;
  private @Nullable Boolean numericIds;
  private @Nullable String cellSeparator;
  private @Nullable Consumer<String> warnings;

  /** What repeats of an edge mean. Under {@code UNIT}, the default, weights are not looked at. */
  public ReadOptions weights(Weights weights) {
    this.weights = weights;
    return this;
  }

  public ReadOptions format(@Nullable Format format) {
    this.format = format;
    return this;
  }

  /** The columns by position, as {@code u,v,-,time}, or by name, as {@code u=payer,v=payee}. */
  public ReadOptions columns(@Nullable String columns) {
    this.columns = columns;
    return this;
  }

  /** Whether a table starts with a row of column names. */
  public ReadOptions header(@Nullable Boolean header) {
    this.header = header;
    return this;
  }

  public ReadOptions delimiter(@Nullable Delimiter delimiter) {
    this.delimiter = delimiter;
    return this;
  }

  /** How many lines to pass over before a table. */
  public ReadOptions skipLines(int skipLines) {
    if (skipLines < 0) {
      throw new InputException("--skip-lines must not be negative");
    }
    this.skipLines = skipLines;
    return this;
  }

  public ReadOptions encoding(@Nullable Charset encoding) {
    this.encoding = encoding;
    return this;
  }

  /** Which file to read from a zip or tar archive, or which sheet of a workbook. */
  public ReadOptions entry(@Nullable String entry) {
    this.entry = entry;
    return this;
  }

  /** Whether to name vertices by their ids even where the file gives them labels. */
  public ReadOptions ids(boolean ids) {
    this.ids = ids;
    return this;
  }

  public ReadOptions decimalMark(@Nullable DecimalMark decimalMark) {
    this.decimalMark = decimalMark;
    return this;
  }

  /** To how many decimal places weights are rounded, half to even. Unset, they are exact. */
  public ReadOptions round(@Nullable Integer places) {
    if (places != null && (places < 0 || places > Decimals.MAX_EXPONENT)) {
      throw new InputException("--round takes 0 to " + Decimals.MAX_EXPONENT + " decimal places");
    }
    this.round = places;
    return this;
  }

  /** The factor that makes the weights of events whole numbers. */
  public ReadOptions scale(BigDecimal scale) {
    if (scale.signum() <= 0 || Math.abs((long) scale.scale()) > Decimals.MAX_EXPONENT) {
      throw new InputException("--scale must be a number above 0, such as 100");
    }
    this.scale = scale;
    return this;
  }

  public ReadOptions timeUnit(@Nullable EpochUnit timeUnit) {
    this.timeUnit = timeUnit;
    return this;
  }

  public ReadOptions dateOrder(@Nullable DateOrder dateOrder) {
    this.dateOrder = dateOrder;
    return this;
  }

  /** The zone of dates that state none. The default is UTC. */
  public ReadOptions timeZone(ZoneId timeZone) {
    this.timeZone = timeZone;
    return this;
  }

  /**
   * For a graph, which edges the directions make. For events, whether an undirected edge gives two.
   */
  public ReadOptions ties(Ties ties) {
    this.ties = ties;
    return this;
  }

  /** Whether a table's lines that start with {@code #} or {@code %} are comments, or rows. */
  public ReadOptions comments(@Nullable Boolean comments) {
    this.comments = comments;
    return this;
  }

  /**
   * The words, such as {@code NA}, that stand for no vertex. A row with such an end is left out.
   */
  public ReadOptions missing(@Nullable List<String> words) {
    missing = words == null ? null : List.copyOf(words);
    return this;
  }

  /** Whether {@code 100000}, {@code 100000.0} and {@code 1e+05} are one vertex. */
  public ReadOptions numericIds(@Nullable Boolean numericIds) {
    this.numericIds = numericIds;
    return this;
  }

  /** What separates several vertices in one cell. If it is empty, no cell is split. */
  public ReadOptions splitCells(@Nullable String separator) {
    cellSeparator = separator;
    return this;
  }

  /**
   * Takes a line that starts with {@code warning:} for each way in which the file may be misread.
   * Without a taker, these doubts go into the summary.
   */
  public ReadOptions onWarning(Consumer<String> warnings) {
    this.warnings = warnings;
    return this;
  }

  Settings settings() {
    return new Settings(
        weights,
        twin(format, FileFormat.class),
        columns,
        header,
        twin(delimiter, dev.cuttree.formats.internal.scan.Delimiter.class),
        skipLines,
        encoding,
        entry,
        ids,
        twin(decimalMark, dev.cuttree.internal.fields.DecimalMark.class),
        round,
        scale,
        twin(timeUnit, dev.cuttree.internal.fields.EpochUnit.class),
        twin(dateOrder, dev.cuttree.internal.fields.DateOrder.class),
        timeZone,
        dev.cuttree.formats.internal.scan.Ties.valueOf(ties.name()),
        comments,
        missing,
        numericIds,
        cellSeparator,
        warnings);
  }

  /** The readers cannot see this package, so each enum here has one with the same names there. */
  private static <E extends Enum<E>> @Nullable E twin(@Nullable Enum<?> value, Class<E> type) {
    return value == null ? null : Enum.valueOf(type, value.name());
  }
}
