package dev.cuttree.formats.internal.table;

import dev.cuttree.formats.internal.layout.Header;
import dev.cuttree.formats.internal.layout.Sample;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.Rows;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.internal.fields.BadValueException;
import java.util.function.Consumer;

/** A table's rows of data, with what is known of them. */
record Table(Rows rows, Header header, Sample sample) {
  static Table under(Header header, Rows rows) {
    rows.skip(header.rows());
    return new Table(rows, header, new Sample(rows.sample(), rows.isWhole()).from(header.rows()));
  }

  /** Hands over each row, and gives a value that cannot be used its line. */
  void forEach(Scan scan, Consumer<Row> reader) {
    for (Row row = rows.next(); row != null; row = rows.next()) {
      try {
        reader.accept(row);
      } catch (BadValueException e) {
        throw scan.text.errorAt(row.line(), e.reason());
      }
    }
  }
}
