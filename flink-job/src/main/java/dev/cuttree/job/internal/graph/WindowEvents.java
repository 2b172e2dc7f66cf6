package dev.cuttree.job.internal.graph;

import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.RefusedEvents;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.state.StateKey;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The events of one closed window, in time order with ties in the order of arrival. */
public final class WindowEvents {
  private static final int BYTES_PER_EVENT = 128;

  private final long window;
  private final List<StateKey> entries;
  private final Batch[] batches;
  private final long[] times;

  /** Each event's batch, above its position there. */
  private final long[] places;

  /** The positions of each batch's refused events. */
  private final BitSet[] refused;

  public WindowEvents(long window, Map<StateKey, byte[]> stored) {
    this.window = window;
    entries = List.copyOf(stored.keySet());
    batches = stored.values().stream().map(Batch::new).toArray(Batch[]::new);
    refused = new BitSet[batches.length];
    int count = 0;
    for (Batch batch : batches) {
      count += batch.size();
    }
    times = new long[count];
    places = new long[count];
    boolean sorted = true;
    for (int b = 0, i = 0; b < batches.length; b++) {
      refused[b] = new BitSet(0);
      for (; batches[b].next(); i++) {
        times[i] = batches[b].time();
        places[i] = (long) b << 32 | batches[b].position();
        sorted &= i == 0 || times[i - 1] <= times[i];
      }
    }
    if (!sorted) {
      LongArrays.radixSort(times, places);
    }
  }

  /** What these events add to the log. Long names count extra, as a restore reads all of it. */
  public long churn() {
    long bytes = Arrays.stream(batches).mapToLong(batch -> batch.bytes().length).sum();
    return Math.max(times.length, bytes / BYTES_PER_EVENT);
  }

  /** How many events happened before {@code time}. */
  public int countBefore(long time) {
    int count = 0;
    while (count < times.length && times[count] < time) {
      count++;
    }
    return count;
  }

  public void applyTo(LiveGraph graph, Limits limits, RefusedEvents refusals)
      throws InterruptedException {
    for (int i = 0; i < places.length; i++) {
      if (i % 65_536 == 0 && Thread.interrupted()) {
        throw new InterruptedException();
      }
      int b = (int) (places[i] >>> 32);
      Batch event = batches[b];
      event.moveTo((int) places[i]);
      LiveGraph.Verdict verdict = graph.apply(event, window, limits);
      if (verdict != LiveGraph.Verdict.ACCEPTED) {
        refused[b].set(event.position());
        refuse(event, verdict, limits, refusals);
      }
    }
  }

  /**
   * Rewrites the batches that had events refused. The log then holds only what was accepted, and
   * replays to the same graph whatever the limits are by then.
   */
  public void dropRefused(Map<StateKey, byte[]> writes) {
    for (int b = 0; b < batches.length; b++) {
      if (!refused[b].isEmpty()) {
        Batch.Builder accepted = new Batch.Builder();
        for (Batch batch = new Batch(batches[b].bytes()); batch.next(); ) {
          if (!refused[b].get(batch.position())) {
            accepted.copy(batch);
          }
        }
        writes.put(entries.get(b), accepted.build(batches[b].header()));
      }
    }
  }

  private static void refuse(
      Batch event, LiveGraph.Verdict verdict, Limits limits, RefusedEvents refusals) {
    switch (verdict) {
      case TOO_MANY_VERTICES ->
          refusals.pastLimit(event, "--max-vertices", limits.vertices(), "vertices");
      case TOO_MANY_EDGES -> refusals.pastLimit(event, "--max-edges", limits.edges(), "edges");
      case TOO_MANY_REMOVALS ->
          refusals.pastLimit(event, "--max-edges", limits.edges(), "remembered removals");
      case TOO_MANY_NAME_BYTES ->
          refusals.pastLimit(event, "--max-name-mb", limits.nameMegabytes(), "MB of names");
      default -> refusals.overflow(event);
    }
  }
}
