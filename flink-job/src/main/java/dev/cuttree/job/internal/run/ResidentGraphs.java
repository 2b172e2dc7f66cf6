package dev.cuttree.job.internal.run;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The graphs that one subtask holds in working form, under a budget that all subtasks in the JVM
 * share. Past it, a subtask that has more than its share drops its least recently used. They come
 * back from the state at their next step.
 */
public final class ResidentGraphs implements AutoCloseable {
  private static final AtomicLong IN_JVM = new AtomicLong();

  private final long budget;
  private final long share;
  private final JobMetrics metrics;

  /** The least recently used first. */
  private final Map<GraphDriver, Long> weights = new LinkedHashMap<>();

  private long own;

  public ResidentGraphs(long budget, int slots, JobMetrics metrics) {
    this.budget = budget;
    share = budget / slots;
    this.metrics = metrics;
  }

  /** Notes what a graph takes after a step, and makes room among the others. */
  void used(GraphDriver graph, long bytes) {
    forget(graph);
    weights.put(graph, bytes);
    add(bytes);
    Iterator<Map.Entry<GraphDriver, Long>> oldest = weights.entrySet().iterator();
    while (own > share && IN_JVM.get() > budget && oldest.hasNext()) {
      Map.Entry<GraphDriver, Long> other = oldest.next();
      if (!other.getKey().equals(graph) && other.getKey().unload()) {
        long freed = other.getValue();
        oldest.remove();
        add(-freed);
        metrics.graphUnloaded();
      }
    }
  }

  public void forget(GraphDriver graph) {
    Long bytes = weights.remove(graph);
    add(bytes == null ? 0 : -bytes);
  }

  @Override
  public void close() {
    weights.clear();
    add(-own);
  }

  private void add(long bytes) {
    own += bytes;
    IN_JVM.addAndGet(bytes);
    metrics.graphsInMemory(weights.size(), own);
  }
}
