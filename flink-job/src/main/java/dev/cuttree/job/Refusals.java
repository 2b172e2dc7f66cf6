package dev.cuttree.job;

import dev.cuttree.engine.Graph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The rejects for well-formed events that their graph cannot take. A graph at a size limit may
 * refuse millions, so those of one record share a reject.
 */
final class Refusals {
  private final Rejects rejects;
  private final List<Envelope> overflows = new ArrayList<>();
  private final Map<Cause, Group> groups = new LinkedHashMap<>();
  private int pastLimit;

  private record Cause(Origin origin, String option, long limit, String unit) {}

  private static final class Group {
    final int firstIndex;
    final StringBuilder edges = new StringBuilder();
    int count;

    Group(int firstIndex) {
      this.firstIndex = firstIndex;
    }
  }

  Refusals(Rejects rejects) {
    this.rejects = rejects;
  }

  /** Refuses the batch's current event for its weight. */
  void overflow(Batch event) {
    String reason = "the graph's total capacity would overflow " + Graph.MAX_TOTAL_CAPACITY;
    overflows.add(rejects.of(event.header().origin(), event.index(), reason, event.toJson()));
  }

  /** Refuses the batch's current event because the graph has {@code limit} of some unit. */
  void pastLimit(Batch event, String option, long limit, String unit) {
    Cause cause = new Cause(event.header().origin(), option, limit, unit);
    Group group = groups.computeIfAbsent(cause, unused -> new Group(event.index()));
    if (group.edges.length() <= Rejects.TEXT_LENGTH) {
      group.edges.append(group.count == 0 ? "" : ",").append(event.toJson());
    }
    group.count++;
    pastLimit++;
  }

  /** How many events were refused for a size limit. */
  int pastLimit() {
    return pastLimit;
  }

  void report(Consumer<Envelope> out) {
    overflows.forEach(out);
    groups.forEach(
        (cause, group) -> {
          String reason =
              "the graph is at its limit of %s %s (%s); refused %s of this record"
                  .formatted(
                      cause.limit(),
                      cause.unit(),
                      cause.option(),
                      Text.count(group.count, "edge", "edges"));
          out.accept(rejects.of(cause.origin(), group.firstIndex, reason, group.edges.toString()));
        });
  }
}
