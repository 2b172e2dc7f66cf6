package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.layout.ColumnsOption;
import dev.cuttree.formats.internal.layout.NamedColumns;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the weight, time and operation among an edge's attributes, which are named in lower case.
 */
final class EdgeAttributes {
  private static final int MAX_NAMES = 1000;
  private static final Set<String> ENDS = Set.of("source", "target");

  private enum Role {
    WEIGHT,
    TIME,
    OP,
    NUMBER,
    NONE
  }

  private final Scan scan;
  private final List<String> weightNames;
  private final List<String> timeNames;
  private final List<String> opNames;

  /** What each attribute is, as judged by its name and its first value. */
  private final Map<String, Role> roles = new HashMap<>();

  private boolean looseTimes;
  private @Nullable String number;
  private long numberLine;

  EdgeAttributes(Scan scan) {
    this.scan = scan;
    weightNames = names("weight", List.of("weight", "capacity", "value"));
    timeNames = names("time", FieldRoles.TIME);
    opNames = names("op", FieldRoles.OP);
  }

  private List<String> names(String role, List<String> usual) {
    String given = ColumnsOption.nameOf(role, scan.settings.columns());
    return given == null ? usual : List.of(given.toLowerCase(Locale.ROOT));
  }

  static @Nullable String first(Map<String, String> data, List<String> names) {
    for (String name : names) {
      String value = data.get(name);
      if (value != null && !value.isBlank()) {
        return value;
      }
    }
    return null;
  }

  RawEdge edge(long line, String u, String v, Map<String, String> data, boolean undirected) {
    String weight = first(data, weightNames);
    String time = first(data, timeNames);
    String op = first(data, opNames);
    for (Map.Entry<String, String> entry : data.entrySet()) {
      String value = entry.getValue();
      Role role = value.isBlank() ? Role.NONE : role(entry.getKey(), value);
      if (role == Role.WEIGHT && weight == null) {
        weight = value;
      } else if (role == Role.TIME && time == null) {
        time = value;
        looseTimes = true;
      } else if (role == Role.OP && op == null) {
        op =
            FieldRoles.of(List.of(entry.getKey()), field -> List.of(value)).op() == 0
                    && Operation.of(FieldName.of(entry.getKey()), value) == Operation.REMOVE
                ? "remove"
                : null;
      } else if (role == Role.NUMBER && number == null) {
        number = entry.getKey();
        numberLine = line;
      }
    }
    return new RawEdge(
        line, u, v, weight == null ? null : Literals.value(weight), time, op, undirected);
  }

  private Role role(String name, String value) {
    return roles.size() < MAX_NAMES
        ? roles.computeIfAbsent(name, it -> judge(name, value))
        : roles.getOrDefault(name, Role.NONE);
  }

  private Role judge(String name, String value) {
    FieldRoles alone = FieldRoles.of(List.of(name), field -> List.of(value));
    FieldName words = FieldName.of(name);
    boolean weighs = Decimals.isNumber(value) && !ENDS.contains(name) && isOpen("weight");
    if (alone.weight() == 0 && weighs) {
      return Role.WEIGHT;
    }
    if (alone.time() == 0) {
      return isOpen("time") ? Role.TIME : Role.NONE;
    }
    if (FieldRoles.mayBeOp(words)) {
      return isOpen("op") ? Role.OP : Role.NONE;
    }
    return weighs && (NamedColumns.mayBeWeight(words) || name.equals("label"))
        ? Role.NUMBER
        : Role.NONE;
  }

  private boolean isOpen(String role) {
    return !ColumnsOption.settles(role, scan.settings.columns());
  }

  /** Whether some time came from an attribute whose name only suggests one. */
  boolean hasLooseTimes() {
    return looseTimes;
  }

  /** For a file in which no weight was found. */
  void warnOfWeights() {
    if (!scan.weighted() || weightNames.contains("-")) {
      return;
    }
    if (ColumnsOption.nameOf("weight", scan.settings.columns()) != null && !roles.isEmpty()) {
      throw new ReadException("--columns: no edge has the attribute " + quote(weightNames.get(0)));
    } else if (number != null) {
      NamedColumns.warnOfWeight(scan, numberLine, number);
    }
  }
}
