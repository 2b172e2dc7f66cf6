package dev.cuttree.cli.input;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.Format;
import dev.cuttree.formats.ReadOptions;
import dev.cuttree.formats.ReadOptions.DateOrder;
import dev.cuttree.formats.ReadOptions.DecimalMark;
import dev.cuttree.formats.ReadOptions.Delimiter;
import dev.cuttree.formats.ReadOptions.EpochUnit;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A mixin with the options that override what is detected in a file. */
public final class FileOptions {
  @Option(
      names = "--format-in",
      paramLabel = "FORMAT",
      description =
          "edges, csv, tsv, adjlist, matrix, sif, transposed, json, gexf, graphml, gml, dot, pajek, mtx, metis, dimacs, dl, tgf or gdf.")
  private @Nullable Format format;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description =
          "The columns by position (u,v,-,weight,time,op; - skips one) or by name"
              + " (u=payer,v=payee).")
  private @Nullable String columns;

  @Option(
      names = "--header",
      negatable = true,
      description = "The first row holds column names, or does not.")
  private @Nullable Boolean header;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "tab, comma, semicolon, pipe or space.")
  private @Nullable Delimiter delimiter;

  @Option(names = "--skip-lines", paramLabel = "N", description = "Lines above a table to skip.")
  private int skipLines;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or Shift_JIS.")
  private @Nullable Charset encoding;

  @Option(
      names = "--entry",
      paramLabel = "NAME",
      description = "The file in a zip or tar archive, or the sheet of a workbook.")
  private @Nullable String entry;

  @Option(names = "--ids", description = "Name vertices by their ids, even where they have labels.")
  private boolean ids;

  @Option(
      names = "--comments",
      negatable = true,
      description = "Lines that start with # or %% are comments, or are rows.")
  private @Nullable Boolean comments;

  @Option(
      names = "--missing",
      paramLabel = "LIST",
      description = "Words that stand for no vertex, such as NA,NULL; '' for none.")
  private @Nullable String missing;

  @Option(
      names = "--numeric-ids",
      negatable = true,
      description = "100000, 100000.0 and 1e+05 are one vertex, or are three.")
  private @Nullable Boolean numericIds;

  @Option(
      names = "--split-cells",
      paramLabel = "SEPARATOR",
      description = "What separates several vertices in a cell, such as ';'; '' for nothing.")
  private @Nullable String cellSeparator;

  @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
  private @Nullable DecimalMark decimalMark;

  @Option(names = "--round", paramLabel = "N", description = "Round weights to N decimal places.")
  private @Nullable Integer round;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "What numeric times count: s (the default), ms, us, ns or spreadsheet (days).")
  private @Nullable EpochUnit timeUnit;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, for dates such as 01/02/2024.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "The zone of dates that state none, such as Europe/Oslo. Default: UTC.")
  private ZoneId timeZone = ZoneOffset.UTC;

  public ReadOptions toReadOptions(Weights weights) {
    return new ReadOptions()
        .weights(weights)
        .format(format)
        .columns(columns)
        .header(header)
        .delimiter(delimiter)
        .skipLines(skipLines)
        .encoding(encoding)
        .entry(entry)
        .ids(ids)
        .comments(comments)
        .missing(missing == null ? null : List.of(missing.split(",", -1)))
        .numericIds(numericIds)
        .splitCells(cellSeparator == null ? null : cellSeparator.replace("\\x0a", "\n"))
        .decimalMark(decimalMark)
        .round(round)
        .timeUnit(timeUnit)
        .dateOrder(dateOrder)
        .timeZone(timeZone);
  }

  /**
   * Makes {@code --format} a second name of {@code --format-in}, unless the command has its own.
   */
  public static void addShortFormat(CommandSpec command) {
    OptionSpec option = command.findOption("--format-in");
    if (option != null && command.findOption("--format") == null) {
      command.remove(option);
      command.addOption(option.toBuilder().names("--format", "--format-in").build());
    }
  }
}
