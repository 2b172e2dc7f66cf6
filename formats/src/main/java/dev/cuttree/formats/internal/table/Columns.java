package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.value.ReadException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a table holds what, counted from 0, or {@link #ABSENT}.
 *
 * @param clock a time of day that goes with the date in {@code time}
 */
record Columns(int u, int v, int weight, int time, int clock, int op) {
  static final int ABSENT = -1;

  /** The names of an edge's ends. Of two pairs in one header, the earlier here is taken. */
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("src", "dst"),
          List.of("src", "dest"),
          List.of("src", "tgt"),
          List.of("source", "destination"),
          List.of("from", "to"),
          List.of("u", "v"),
          List.of("origin", "destination"),
          List.of("origin", "dest"),
          List.of("sender", "recipient"),
          List.of("sender", "receiver"));

  static final List<String> WEIGHT = List.of("weight", "weights", "edgeweight", "capacity", "w");
  static final List<String> TIME = List.of("timestamp", "datetime", "time", "date", "unixts", "ts");
  private static final List<String> OP = List.of("op", "operation");
  private static final List<String> ROLES = List.of("u", "v", "weight", "time", "op");
  private static final Pattern NOISE = Pattern.compile("\\(.*\\)|\\[.*\\]|[\\s_.:#%-]");
  private static final Pattern END_NOISE =
      Pattern.compile("(?<=.)(node|vertex)?(id|name)?$|^(node|vertex|id)(?=from|to|source|target)");

  /** A column's name without case, punctuation and units. */
  static String key(String name) {
    return name.length() > 100 ? "" : NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The columns of a table without a header. */
  static Columns byPosition(int width, boolean timed) {
    boolean weighted = width > (timed ? 3 : 2) || !timed;
    int time = timed && width > 2 ? Math.min(width - 1, 3) : ABSENT;
    return new Columns(0, 1, weighted ? 2 : ABSENT, time, ABSENT, ABSENT);
  }

  /** The columns of a header that names both ends in a known way, or null. */
  static @Nullable Columns byKnownNames(List<String> header) {
    List<String> exact = keys(header);
    List<String> stems = exact.stream().map(key -> END_NOISE.matcher(key).replaceAll("")).toList();
    for (List<String> keys : List.of(exact, stems)) {
      for (List<String> ends : ENDS) {
        if (keys.containsAll(ends)) {
          return withEnds(keys.indexOf(ends.get(0)), keys.indexOf(ends.get(1)), header);
        }
      }
    }
    return null;
  }

  /** The columns of a header with a pair such as {@code node1} and {@code node2}, or null. */
  static @Nullable Columns byNumberedNames(List<String> header) {
    List<String> keys = keys(header);
    for (int u = 0; u + 1 < keys.size(); u++) {
      String key = keys.get(u);
      if (key.length() > 2 && (key.endsWith("1") || key.endsWith("a"))) {
        String twin = key.substring(0, key.length() - 1) + (key.endsWith("1") ? "2" : "b");
        if (keys.get(u + 1).equals(twin)) {
          return withEnds(u, u + 1, header);
        }
      }
    }
    return null;
  }

  /** The columns of a header in which just two have names that mean nothing else, or null. */
  static @Nullable Columns byElimination(List<String> header) {
    Columns known = withEnds(ABSENT, ABSENT, header);
    int[] left =
        IntStream.range(0, header.size())
            .filter(column -> !header.get(column).isEmpty() && !known.uses(column))
            .toArray();
    return left.length == 2 ? withEnds(left[0], left[1], header) : null;
  }

  /** The columns that {@code --columns} gives. */
  static Columns byOption(String option, List<String> header) {
    int[] at = new int[ROLES.size()];
    Arrays.fill(at, ABSENT);
    if (option.contains("=")) {
      Columns known = byKnownNames(header);
      known = known != null ? known : withEnds(ABSENT, ABSENT, header);
      at = new int[] {known.u, known.v, known.weight, known.time, known.op};
    }
    boolean[] given = new boolean[ROLES.size()];
    List<String> items = Arrays.stream(option.split(",", -1)).map(String::strip).toList();
    for (int position = 0; position < items.size(); position++) {
      String[] item = items.get(position).split("=", 2);
      if (item[0].equals("-") || item[0].isEmpty()) {
        continue;
      }
      int role = role(item[0]);
      if (given[role]) {
        throw new ReadException("--columns names " + ROLES.get(role) + " twice");
      }
      given[role] = true;
      at[role] = item.length == 1 ? position : keys(header).indexOf(key(item[1]));
      if (at[role] == ABSENT) {
        throw new ReadException("--columns: the header has no column " + quote(item[1]));
      }
    }
    if (at[0] == ABSENT || at[1] == ABSENT) {
      throw new ReadException("--columns must name u and v, as in u,v,-,time");
    }
    return new Columns(at[0], at[1], at[2], at[3], ABSENT, at[4]);
  }

  private static int role(String name) {
    String key = key(name);
    for (List<String> ends : ENDS) {
      if (ends.contains(key)) {
        return ends.indexOf(key);
      }
    }
    List<List<String>> others = List.of(WEIGHT, TIME, OP);
    for (int i = 0; i < others.size(); i++) {
      if (others.get(i).contains(key)) {
        return 2 + i;
      }
    }
    throw new ReadException(
        "--columns: " + quote(name) + " is none of u, v, weight, time, op and -");
  }

  private static Columns withEnds(int u, int v, List<String> header) {
    List<String> keys = keys(header);
    int time = first(keys, TIME);
    boolean split = time != ABSENT && keys.get(time).equals("time") && keys.contains("date");
    return new Columns(
        u,
        v,
        first(keys, WEIGHT),
        split ? keys.indexOf("date") : time,
        split ? time : ABSENT,
        first(keys, OP));
  }

  private static int first(List<String> keys, List<String> names) {
    return names.stream().filter(keys::contains).findFirst().map(keys::indexOf).orElse(ABSENT);
  }

  private static List<String> keys(List<String> header) {
    return header.stream().map(Columns::key).toList();
  }

  boolean uses(int column) {
    return column == u
        || column == v
        || column == weight
        || column == time
        || column == clock
        || column == op;
  }

  /** The field in a column, or null where the column is absent or the field is empty. */
  static @Nullable String field(List<String> row, int column) {
    return column == ABSENT || column >= row.size() || row.get(column).isEmpty()
        ? null
        : row.get(column);
  }
}
