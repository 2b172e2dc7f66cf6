package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.fields.FieldRoles.ABSENT;
import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.layout.ColumnsOption;
import dev.cuttree.formats.internal.layout.Header;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Operation;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table's operations, and sees to it that no removal passes for an addition unremarked. */
final class Operations {
  private static final int MAX_HARMLESS = 1000;

  private final Scan scan;
  private final Header header;
  private final int column;
  private final FieldName name;

  /** Whether the column was chosen by a loose name, so that it may hold other things too. */
  private final boolean loose;

  /** The unused columns whose names would suit an operation. */
  private final Map<Integer, FieldName> watched = new LinkedHashMap<>();

  /** Values of those columns that remove nothing, so that each is judged once. */
  private final Set<String> harmless = new HashSet<>();

  private @Nullable Row firstUnknown;
  private boolean removals;
  private boolean warned;

  Operations(Scan scan, Header header, FieldRoles columns) {
    this.scan = scan;
    this.header = header;
    column = columns.op();
    name =
        FieldName.of(
            column == ABSENT || column >= header.names().size()
                ? "op"
                : header.names().get(column));
    loose =
        !FieldRoles.OP.contains(name.key())
            && !ColumnsOption.settles("op", scan.settings.columns());
    watch(0, columns);
  }

  /** Watches the header's columns from {@code first} on. */
  void watch(int first, FieldRoles columns) {
    for (int other = first;
        other < header.names().size()
            && column == ABSENT
            && !ColumnsOption.settles("op", scan.settings.columns());
        other++) {
      FieldName field = FieldName.of(header.names().get(other));
      if (!columns.uses(other) && FieldRoles.mayBeOp(field)) {
        watched.put(other, field);
      }
    }
  }

  /** The row's operation as {@link Operation#of(String)} takes it, or null for none. */
  @Nullable String of(Row row) {
    if (column == ABSENT) {
      if (!watched.isEmpty()) {
        checkWatched(row);
      }
      return null;
    }
    String value = row.orNull(column);
    Operation op = value == null ? Operation.ADD : Operation.of(name, value);
    if (op == null && !loose) {
      return value;
    }
    firstUnknown = op == null && firstUnknown == null ? row : firstUnknown;
    removals |= op == Operation.REMOVE;
    if (removals && firstUnknown != null && !warned) {
      warn(
          firstUnknown,
          column,
          "is read as an addition, though other rows have removals there; delete such rows, or say --columns op=- to add every row");
    }
    return op == Operation.REMOVE ? "remove" : "add";
  }

  /** Whether a column that is not read as the operation may yet show a removal. */
  boolean isWatching() {
    return !watched.isEmpty();
  }

  private void checkWatched(Row row) {
    for (Map.Entry<Integer, FieldName> entry : watched.entrySet()) {
      int other = entry.getKey();
      String value = row.get(other);
      FieldName field = entry.getValue();
      boolean trusted = Operation.isFlag(field) || FieldRoles.OP.contains(field.key());
      if (!warned
          && (trusted
                  ? Operation.of(field, value)
                  : harmless.contains(value) ? null : Operation.spelledOut(value))
              == Operation.REMOVE) {
        warn(
            row,
            other,
            "may remove the edge, but the row is read as an addition; say --columns "
                + quote("op=" + header.names().get(other))
                + ", or --columns op=- to add every row");
      } else if (harmless.size() < MAX_HARMLESS) {
        harmless.add(value);
      }
    }
  }

  private void warn(Row row, int at, String doubt) {
    warned = true;
    scan.remarks.warn(
        row.line(), quote(row.get(at)) + " in column " + header.describe(at) + " " + doubt);
  }
}
