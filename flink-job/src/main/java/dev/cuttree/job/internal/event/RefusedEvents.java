package dev.cuttree.job.internal.event;

import dev.cuttree.engine.Graph;
import dev.cuttree.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The rejects for well-formed events that their graph cannot take. A graph at a size limit may
 * refuse millions, so those of one batch share a reject.
 */
public final class RefusedEvents {
  private final Rejects rejects;
  private final List<Envelope> overflows = new ArrayList<>();
  private final Map<Cause, Group> groups = new LinkedHashMap<>();
  private int pastLimit;

  private record Cause(Origin origin, String option, long limit, String unit) {}

  private static final class Group {
    final Origin firstOrigin;
    final int firstIndex;
    final StringBuilder edges = new StringBuilder();
    int count;

    Group(Batch first) {
      firstOrigin = first.origin();
      firstIndex = first.index();
    }
  }

  public RefusedEvents(Rejects rejects) {
    this.rejects = rejects;
  }

  /** Refuses the batch's current event for its weight. */
  public void overflow(Batch event) {
    String reason = "the graph's total capacity would overflow " + Graph.MAX_TOTAL_CAPACITY;
    overflows.add(rejects.of(event.origin(), event.index(), reason, event.toJson()));
  }

  /** Refuses the batch's current event because the graph has {@code limit} of some unit. */
  public void pastLimit(Batch event, String option, long limit, String unit) {
    Cause cause = new Cause(event.header().origin(), option, limit, unit);
    Group group = groups.computeIfAbsent(cause, unused -> new Group(event));
    if (group.edges.length() <= Rejects.TEXT_LENGTH) {
      group.edges.append(group.count == 0 ? "" : ",").append(event.toJson());
    }
    group.count++;
    pastLimit++;
  }

  /** How many events were refused for a size limit. */
  public int pastLimit() {
    return pastLimit;
  }

  public void report(Consumer<Envelope> out) {
    overflows.forEach(out);
    groups.forEach(
        (cause, group) -> {
          String reason =
              "the graph is at its limit of %s %s (%s); refused %s of this record%s"
                  .formatted(
                      cause.limit(),
                      cause.unit(),
                      cause.option(),
                      group.count + " " + Words.plural(group.count, "edge", "edges"),
                      group.firstOrigin.topic() == null ? "" : " and later ones");
          out.accept(
              rejects.of(group.firstOrigin, group.firstIndex, reason, group.edges.toString()));
        });
  }
}
