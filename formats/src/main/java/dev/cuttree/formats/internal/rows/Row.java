package dev.cuttree.formats.internal.rows;

import static dev.cuttree.internal.text.Words.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of one row, and the line on which it starts. */
public record Row(long line, List<String> fields) {
  /** The number of fields up to the last that is not empty. */
  public int width() {
    int width = fields.size();
    while (width > 0 && fields.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The field in a column, which is empty where the row has none. */
  public String get(int column) {
    return column < 0 || column >= fields.size() ? "" : fields.get(column);
  }

  /** The field in a column, or null where it is empty. */
  public @Nullable String orNull(int column) {
    return get(column).isEmpty() ? null : get(column);
  }

  /** The fields from a column to the last that is not empty. */
  public List<String> from(int column) {
    return fields.subList(Math.min(column, width()), width());
  }

  /** The row as a message shows it. */
  public String shown() {
    return quote(String.join(", ", fields.subList(0, Math.min(fields.size(), 30))));
  }
}
