package dev.cuttree.formats.internal.source;

import org.jspecify.annotations.Nullable;

/** Binary formats in which edges are often kept, and which are not read. */
final class OtherFormats {
  private OtherFormats() {}

  /** What to do with a file that starts with these bytes, or null if it is in none of them. */
  static @Nullable String advice(String head) {
    if (head.startsWith("PAR1")
        && head.length() > 4
        && head.charAt(4) < ' '
        && head.charAt(4) != '\t') {
      return "Parquet is not read; pipe it in as CSV, as in: duckdb -csv -c \"from 'FILE'\" | cuttree distribution - --format-in csv";
    } else if (head.startsWith("ARROW1\0") || head.startsWith("Obj\u0001")) {
      return "Arrow, Feather and Avro files are not read; export the table as CSV";
    } else if (head.startsWith("SQLite format 3\0")) {
      return "an SQLite database is not read; pipe a table in, as in: sqlite3 -csv -header FILE 'select * from edges' | cuttree distribution -";
    } else if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return "an old .xls workbook, or one with a password, is not read; save it as .xlsx or as CSV";
    } else if (head.startsWith("\u0093NUMPY")) {
      return "a NumPy array is not read; write it as text with numpy.savetxt";
    }
    return null;
  }
}
