package dev.cuttree.formats.internal.table;

import dev.cuttree.formats.internal.layout.Sample;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Times;
import java.util.List;

/** Warns of the first row of a table without a header that is unlike those it was judged by. */
final class StrayRows {
  private final Scan scan;
  private final int width;
  private final boolean numberedEnds;
  private final boolean numberedThird;
  private boolean settled;

  StrayRows(Scan scan, Sample sample) {
    this.scan = scan;
    width = sample.width();
    settled = !scan.settings.guessesLayout() || sample.size() == 0;
    numberedEnds = !settled && sample.isNumbers(0) && sample.isNumbers(1);
    numberedThird = !settled && width > 2 && sample.isNumbers(2);
  }

  /** The most fields that a row can have without a doubt. */
  int usualWidth() {
    return settled ? Integer.MAX_VALUE : width;
  }

  /** Whether an end is a word among numbers. */
  boolean mayBeHeading(String end) {
    return numberedEnds && !end.isEmpty() && Character.isLetter(end.charAt(0));
  }

  void check(Row row) {
    if (settled) {
      return;
    }
    boolean wider = row.width() > width;
    if (wider && isShifted(row)) {
      warn(
          row,
          "has more fields than the first rows, so a name may hold a space or the delimiter; put quotes around it, or say --columns u,v");
    } else if (wider && mayListNeighbours(row)) {
      warn(
          row,
          "has more fields than the first rows, so this may be an adjacency list; say which with --format-in adjlist or edges");
    } else if (mayBeHeading(row.get(0))
        && mayBeHeading(row.get(1))
        && scan.settings.missing() == null
        && FieldRoles.of(List.of(row.get(0), row.get(1))).hasEnds()) {
      warn(
          row,
          "is read as an edge, but may be the header of a file that was appended; say --missing "
              + row.get(0)
              + " to leave such rows out, or --missing '' to keep them");
    }
  }

  /** Whether words stand where the first rows have numbers, or nothing. */
  private boolean isShifted(Row row) {
    String third = row.get(2);
    if (third.startsWith("#") || Literals.isDictionary(third)) {
      return false;
    }
    return mayBeHeading(row.get(0))
        || mayBeHeading(row.get(1))
        || (!Decimals.isNumber(third) && (width == 2 || (!third.isEmpty() && numberedThird)));
  }

  /** One more number may be a weight, and two a weight and a time. */
  private boolean mayListNeighbours(Row row) {
    return row.width() > width + 1
        && width <= 3
        && !Times.isTime(row.get(row.width() - 1))
        && row.from(0).stream().allMatch(field -> Decimals.digits(field) >= 0);
  }

  private void warn(Row row, String doubt) {
    scan.remarks.warn(row.line(), row.shown() + " " + doubt);
    settled = true;
  }
}
