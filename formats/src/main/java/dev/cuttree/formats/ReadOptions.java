package dev.cuttree.formats;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.internal.fields.Decimals;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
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

  /** Which file to read from a zip or tar archive. */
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
        timeZone);
  }

  /** The readers cannot see this package, so each enum here has one with the same names there. */
  private static <E extends Enum<E>> @Nullable E twin(@Nullable Enum<?> value, Class<E> type) {
    return value == null ? null : Enum.valueOf(type, value.name());
  }
}
