package dev.cuttree.formats.internal.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each name that records use a column, so that records can be read as rows. */
public final class Keys {
  /** Beyond this, names are data, such as the keys of a map, and get no column. */
  private static final int MAX_KEYS = 1000;

  private final List<String> names;
  private final Map<String, Integer> columns = new HashMap<>();

  /** Starts with the names of the fields that stand before each record's own. */
  public Keys(List<String> leading) {
    names = new ArrayList<>(leading);
  }

  /** The names so far, as a view. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** Gives a name its column before any record has used it. */
  public void expect(String name) {
    row(0, List.of(), Map.of(name, ""));
  }

  public Row row(long line, List<String> leading, Map<String, String> record) {
    List<String> fields = new ArrayList<>(leading);
    record.forEach(
        (name, value) -> {
          if (!columns.containsKey(name) && names.size() < MAX_KEYS) {
            columns.put(name, names.size());
            names.add(name);
          }
          Integer column = columns.get(name);
          if (column != null) {
            while (fields.size() <= column) {
              fields.add("");
            }
            fields.set(column, value);
          }
        });
    return new Row(line, fields);
  }
}
