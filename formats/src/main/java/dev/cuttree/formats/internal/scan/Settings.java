package dev.cuttree.formats.internal.scan;

import dev.cuttree.engine.Weights;
import dev.cuttree.internal.fields.DateOrder;
import dev.cuttree.internal.fields.DecimalMark;
import dev.cuttree.internal.fields.EpochUnit;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user said about a file, as {@code ReadOptions} describes it. Null means "detect it". */
public record Settings(
    Weights weights,
    @Nullable FileFormat format,
    @Nullable String columns,
    @Nullable Boolean header,
    @Nullable Delimiter delimiter,
    int skipLines,
    @Nullable Charset encoding,
    @Nullable String entry,
    boolean ids,
    @Nullable DecimalMark decimalMark,
    @Nullable Integer round,
    BigDecimal scale,
    @Nullable EpochUnit timeUnit,
    @Nullable DateOrder dateOrder,
    ZoneId timeZone,
    Ties ties,
    @Nullable Boolean comments,
    @Nullable List<String> missing,
    @Nullable Boolean numericIds,
    @Nullable String cellSeparator,
    @Nullable Consumer<String> warnings) {

  /** Nothing but the format. */
  public static Settings of(@Nullable FileFormat format) {
    return new Settings(
        Weights.UNIT,
        format,
        null,
        null,
        null,
        0,
        null,
        null,
        false,
        null,
        null,
        BigDecimal.ONE,
        null,
        null,
        ZoneOffset.UTC,
        Ties.UNDIRECTED,
        null,
        null,
        null,
        null,
        null);
  }

  public boolean weighted() {
    return weights != Weights.UNIT;
  }

  public boolean directed() {
    return ties != Ties.UNDIRECTED;
  }

  /** Whether the user has left it open what a table's rows and columns are. */
  public boolean guessesLayout() {
    return columns == null && format != FileFormat.EDGES;
  }
}
