package dev.cuttree.job.internal.event;

import org.jspecify.annotations.Nullable;

/**
 * One addition or removal, on its way into a {@link Batch}.
 *
 * @param graph null if the record names none
 * @param time {@link Windows#NONE} if the record states none
 */
public record EdgeEvent(
    @Nullable String graph, String u, String v, long weight, long time, boolean removal) {
  public EdgeEvent at(long newTime) {
    return new EdgeEvent(graph, u, v, weight, newTime, removal);
  }

  public EdgeEvent asRemoval() {
    return new EdgeEvent(graph, u, v, 1, time, true);
  }
}
