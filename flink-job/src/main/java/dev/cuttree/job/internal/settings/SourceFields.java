package dev.cuttree.job.internal.settings;

import dev.cuttree.internal.text.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * The value of {@code --source-fields}: which field has which role.
 *
 * @param names dotted paths, or for CSV the columns' numbers from 1
 * @param byPosition whether it was written as a list of columns
 */
public record SourceFields(Map<Role, String> names, boolean byPosition) implements Serializable {
  public static final SourceFields NONE = new SourceFields(Map.of(), false);

  /** What a field can say about an edge. */
  public enum Role {
    U,
    V,
    WEIGHT,
    TIME,
    OP,
    GRAPH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Reads {@code u=a.id,v=b.id} or {@code u,v,-,time}.
   *
   * @throws IllegalArgumentException with the cause
   */
  public static SourceFields parse(String text) {
    Map<Role, String> names = new EnumMap<>(Role.class);
    boolean byPosition = !text.contains("=");
    String[] items = text.split(",", -1);
    for (int i = 0; i < items.length; i++) {
      String[] parts = items[i].split("=", 2);
      if (byPosition && parts[0].strip().equals("-")) {
        continue;
      }
      Role role = role(parts[0].strip());
      String name = byPosition ? String.valueOf(i + 1) : parts.length == 2 ? parts[1].strip() : "";
      if (name.isEmpty()) {
        throw new IllegalArgumentException(role + " needs a field, as in " + role + "=NAME");
      } else if (names.containsValue(name) || names.put(role, name) != null) {
        throw new IllegalArgumentException(Words.quote(items[i]) + " repeats a role or a field");
      }
    }
    if (names.containsKey(Role.U) != names.containsKey(Role.V)
        || (byPosition && !names.containsKey(Role.U))) {
      throw new IllegalArgumentException("name both ends, u and v");
    }
    return new SourceFields(names, byPosition);
  }

  public boolean has(Role role) {
    return names.containsKey(role);
  }

  private static Role role(String word) {
    return Arrays.stream(Role.values())
        .filter(role -> role.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Words.quote(word) + " is none of u, v, weight, time, op and graph"));
  }
}
