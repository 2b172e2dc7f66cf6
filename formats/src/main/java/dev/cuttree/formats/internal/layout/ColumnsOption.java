package dev.cuttree.formats.internal.layout;

import static dev.cuttree.internal.fields.FieldRoles.ABSENT;
import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.EndNames;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of {@code --columns}: roles by position, as {@code u,v,-,time}, or by name. */
public final class ColumnsOption {
  private static final List<String> ROLES = List.of("u", "v", "weight", "time", "op");

  private ColumnsOption() {}

  /** The columns that the option gives. By name, it leaves the others as {@code detected}. */
  static FieldRoles apply(String option, List<String> header, FieldRoles detected) {
    boolean byName = option.contains("=");
    int[] at =
        byName
            ? new int[] {
              detected.u(), detected.v(), detected.weight(), detected.time(), detected.op()
            }
            : new int[] {ABSENT, ABSENT, ABSENT, ABSENT, ABSENT};
    boolean[] given = new boolean[ROLES.size()];
    List<String> items = items(option);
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
      at[role] = item.length == 1 ? position : column(item[1], header);
    }
    for (int role = 2; role < at.length; role++) {
      for (int other = 0; other < at.length; other++) {
        at[role] = !given[role] && given[other] && at[other] == at[role] ? ABSENT : at[role];
      }
    }
    if (at[0] == ABSENT || at[1] == ABSENT) {
      throw new ReadException("--columns must name u and v, as in u,v,-,time");
    }
    return new FieldRoles(
        at[0], at[1], at[2], at[3], byName && !given[3] ? detected.clock() : ABSENT, at[4]);
  }

  /**
   * The name that the option gives for a role, which is "-" for none, or null if it gives no name.
   */
  public static @Nullable String nameOf(String role, @Nullable String option) {
    for (String item : option == null ? List.<String>of() : items(option)) {
      String[] parts = item.split("=", 2);
      if (parts.length == 2 && ROLES.get(role(parts[0])).equals(role)) {
        return parts[1].strip();
      }
    }
    return null;
  }

  /** Whether the option says which column has a role, or that none has. */
  public static boolean settles(String role, @Nullable String option) {
    return settlesByPosition(option) || nameOf(role, option) != null;
  }

  public static boolean settlesByPosition(@Nullable String option) {
    return option != null && !option.contains("=");
  }

  private static List<String> items(String option) {
    return Arrays.stream(option.split(",", -1)).map(String::strip).toList();
  }

  private static int column(String name, List<String> header) {
    if (name.strip().equals("-")) {
      return ABSENT;
    }
    int exact = header.indexOf(name.strip());
    int column =
        exact >= 0
            ? exact
            : header.stream()
                .map(it -> FieldName.of(it).key())
                .toList()
                .indexOf(FieldName.of(name).key());
    if (column == ABSENT) {
      throw new ReadException("--columns: the header has no column " + quote(name));
    }
    return column;
  }

  private static int role(String name) {
    String key = FieldName.of(name).key();
    int end = EndNames.side(key);
    int other =
        Stream.of(FieldRoles.WEIGHT, FieldRoles.TIME, FieldRoles.OP)
            .map(names -> names.contains(key))
            .toList()
            .indexOf(true);
    if (end < 0 && other < 0) {
      throw new ReadException(
          "--columns: " + quote(name) + " is none of u, v, weight, time, op and -");
    }
    return end >= 0 ? end : 2 + other;
  }
}
