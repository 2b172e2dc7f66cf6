package dev.cuttree.formats.internal.sheet;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.rows.BufferedRows;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.Rows;
import dev.cuttree.formats.internal.rows.TextSample;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Parts;
import dev.cuttree.formats.internal.table.TableReader;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.text.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the one sheet of a workbook that holds edges, or the one that the user names. */
public final class WorkbookReader {
  private final Scan scan;
  private final Workbook workbook;

  private WorkbookReader(Scan scan, Parts parts) {
    this.scan = scan;
    workbook = new Workbook(parts);
  }

  public static String read(Scan scan, Parts parts, EdgeSink sink) {
    WorkbookReader reader = new WorkbookReader(scan, parts);
    String name = reader.choose();
    int margin = reader.withRows(name, 0, WorkbookReader::margin);
    if (reader.workbook.sheets.size() > 1) {
      scan.remarks.note(
          "sheet " + quote(name) + " of " + reader.workbook.sheets.size() + " (--entry)");
    }
    return reader.withRows(
        name, margin, rows -> TableReader.read(scan, sink, rows, "Excel", false));
  }

  /** In a sheet of nodes, an id may well stand beside a label that repeats it. */
  private static boolean namesTheEnds(Row row) {
    FieldRoles roles = FieldRoles.of(row.fields());
    return roles.hasEnds() && !row.get(roles.u()).equals(row.get(roles.v()));
  }

  private static int margin(Rows rows) {
    // A title may start further left than the table under it.
    return rows.sample().stream()
        .filter(row -> row.fields().stream().filter(cell -> !cell.isEmpty()).count() > 1)
        .mapToInt(row -> (int) row.fields().stream().takeWhile(String::isEmpty).count())
        .min()
        .orElse(0);
  }

  private <T> T withRows(String name, int margin, Function<Rows, T> reader) {
    try (Cursor text = workbook.open(workbook.sheets.getOrDefault(name, ""))) {
      if (text == null) {
        throw new ReadException(
            scan.name() + ": the workbook is damaged: it lacks the sheet " + quote(name));
      }
      Sheet sheet = new Sheet(workbook, text, margin);
      Supplier<@Nullable Row> rows =
          () -> {
            Row row = sheet.get();
            while (row != null && row.line() <= scan.settings.skipLines()) {
              row = sheet.get();
            }
            return row;
          };
      return reader.apply(new BufferedRows(rows, List.of(), TextSample.ROWS));
    }
  }

  private String choose() {
    String wanted = scan.settings.entry();
    List<String> names = List.copyOf(workbook.sheets.keySet());
    // Inside an archive, --entry has named the workbook itself.
    boolean named = wanted != null && !scan.name().endsWith(wanted);
    List<Predicate<String>> tests =
        named
            ? List.of(name -> name.equalsIgnoreCase(wanted))
            : List.of(
                name ->
                    withRows(
                        name, 0, rows -> rows.sample().stream().anyMatch(row -> row.width() > 1)),
                name ->
                    withRows(
                        name,
                        0,
                        rows ->
                            rows.sample().stream()
                                .limit(20)
                                .anyMatch(WorkbookReader::namesTheEnds)),
                name ->
                    FieldName.of(name)
                        .hasAny(
                            FieldName.set(
                                "edges edge edgelist links ties connections relationships")));
    List<String> fitting = names;
    for (Predicate<String> test : tests) {
      List<String> fewer =
          fitting.size() == 1 && !named ? fitting : fitting.stream().filter(test).toList();
      if (fewer.size() == 1) {
        return fewer.get(0);
      }
      fitting = fewer.isEmpty() ? fitting : fewer;
    }
    throw new ReadException(
        scan.name()
            + ": choose the sheet to read with --entry; the workbook has "
            + (names.isEmpty()
                ? "none"
                : fitting.stream().limit(10).map(Words::quote).collect(Collectors.joining(", "))));
  }
}
