package dev.cuttree.formats;

import dev.cuttree.formats.internal.rows.Fields;
import dev.cuttree.formats.internal.source.Cursor;
import java.io.IOException;

/** Writes tab-separated lines that any CSV parser set to tabs reads back unharmed. */
public final class Tsv {
  private Tsv() {}

  /** Writes the fields as one line, with quotes around only those that need them. */
  public static void line(Appendable out, String... fields) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < fields.length; i++) {
      line.append(i == 0 ? "" : "\t");
      line.append(needsQuotes(fields[i]) ? '"' + fields[i].replace("\"", "\"\"") + '"' : fields[i]);
    }
    out.append(line.append('\n'));
  }

  private static boolean needsQuotes(String field) {
    for (int i = 0; i < field.length(); i++) {
      char c = field.charAt(i);
      if (c == '\t' || Cursor.isLineEnd(c) || (i == 0 && (c == '"' || c == '\ufeff'))) {
        return true;
      }
    }
    return Fields.trim(field).length() < field.length();
  }
}
