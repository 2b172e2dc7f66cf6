package dev.cuttree.job.internal.row;

import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.EndNames;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.settings.SourceFields;
import dev.cuttree.job.internal.settings.SourceFields.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which field holds what, in rows with certain names. It depends on the names alone, so a record
 * means the same whatever came before it. An absent field is -1.
 */
final class RowLayout {
  private static final int LISTED_FIELDS = 30;

  /** A time with one of these words is believed, and rejected if it is bad. */
  private static final Set<String> SURE_TIMES = FieldName.set("at timestamp ts datetime created");

  /**
   * A field that may hold the time.
   *
   * @param clock a time of day that goes with it
   * @param sure whether it counts whatever its value is
   */
  record TimeField(int field, int clock, boolean sure) {}

  /**
   * A field that may hold the operation.
   *
   * @param sure whether its value must name one
   */
  record OpField(int field, OperationField reader, boolean sure) {}

  final List<String> paths;
  final int u;
  final int v;
  final int graph;
  final int weight;

  /** The likeliest first. */
  final List<TimeField> times = new ArrayList<>();

  final List<OpField> operations = new ArrayList<>();

  final boolean mayBeWrapped;

  /** Why the ends cannot be told, or null. */
  final @Nullable String problem;

  /** With {@code values}, fields that hold dates are not taken for the ends. */
  RowLayout(List<String> paths, SourceFields stated, IntFunction<List<String>> values) {
    this.paths = paths;
    mayBeWrapped =
        paths.stream().anyMatch(path -> path.matches("(?s)(payload|before|after)\\..*|.*\\.scale"));
    List<FieldName> names = new ArrayList<>();
    // Numbered fields have no names to go by.
    paths.forEach(
        path ->
            names.add(
                FieldName.of(
                    Decimals.digits(path) >= 0 || stated.names().containsValue(path) ? "" : path)));
    EndNames ends = stated.has(Role.U) ? null : FieldRoles.ends(names, values);
    u = ends != null ? ends.u() : find(stated, Role.U);
    v = ends != null ? ends.v() : find(stated, Role.V);
    hideSiblings(u, names);
    hideSiblings(v, names);
    graph = find(stated, Role.GRAPH);
    weight = stated.has(Role.WEIGHT) ? find(stated, Role.WEIGHT) : roles(names).weight();
    findOperations(stated, names);
    if (stated.has(Role.TIME)) {
      times.add(new TimeField(find(stated, Role.TIME), -1, true));
    } else {
      findTimes(names);
    }
    problem = problem(stated, ends);
  }

  /** The fields' names, as the end of a sentence. */
  String found() {
    String names =
        String.join(
            ", ", paths.stream().limit(LISTED_FIELDS).map(path -> Words.cap(path, 40)).toList());
    return paths.isEmpty()
        ? "it has no fields"
        : "its fields are " + names + (paths.size() > LISTED_FIELDS ? ", …" : "");
  }

  private @Nullable String problem(SourceFields stated, @Nullable EndNames ends) {
    if (stated.has(Role.U) && (u < 0 || v < 0)) {
      return lacks(stated, u < 0 ? Role.U : Role.V);
    } else if (u < 0 || v < 0) {
      return "no two fields are named like the ends of an edge";
    } else if (ends != null && ends.rival() >= 0) {
      return "either %s or %s could be where the edge starts"
          .formatted(Words.quote(paths.get(u)), Words.quote(paths.get(ends.rival())));
    }
    return null;
  }

  static String lacks(SourceFields stated, Role role) {
    return "the record lacks the field "
        + Words.quote(String.valueOf(stated.names().get(role)))
        + " for "
        + role;
  }

  private int find(SourceFields stated, Role role) {
    return stated.has(role) ? paths.indexOf(stated.names().get(role)) : -1;
  }

  /** What stands beside an end, within an object of that end's own, is about the vertex. */
  private void hideSiblings(int end, List<FieldName> names) {
    if (u < 0 || v < 0) {
      return;
    }
    String own = paths.get(end).substring(0, paths.get(end).lastIndexOf('.') + 1);
    for (int field = 0; field < paths.size() && !paths.get(u + v - end).startsWith(own); field++) {
      if (paths.get(field).startsWith(own)) {
        names.set(field, FieldName.of(""));
      }
    }
  }

  private FieldRoles roles(List<FieldName> names) {
    return FieldRoles.withEnds(u, v, names, field -> List.of());
  }

  private void findOperations(SourceFields stated, List<FieldName> names) {
    if (find(stated, Role.OP) >= 0) {
      int field = find(stated, Role.OP);
      operations.add(new OpField(field, new OperationField(paths.get(field)), true));
      return;
    }
    for (int field = 0; field < paths.size(); field++) {
      OperationField reader = OperationField.ifLikely(paths.get(field));
      if (reader != null && field != u && field != v && !names.get(field).words().isEmpty()) {
        operations.add(new OpField(field, reader, FieldRoles.OP.contains(names.get(field).key())));
      }
    }
    operations.sort(Comparator.comparing(it -> !it.sure()));
  }

  /** Takes the likeliest field, hides its name, and asks again. */
  private void findTimes(List<FieldName> names) {
    for (FieldRoles roles = roles(names);
        roles.time() >= 0 && times.size() < 4;
        roles = roles(names)) {
      FieldName name = names.set(roles.time(), FieldName.of(""));
      boolean sure = FieldRoles.TIME.contains(name.key()) || name.hasAny(SURE_TIMES);
      times.add(new TimeField(roles.time(), roles.clock(), sure));
    }
  }
}
