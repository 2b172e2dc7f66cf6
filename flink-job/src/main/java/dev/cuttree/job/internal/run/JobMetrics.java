package dev.cuttree.job.internal.run;

import dev.cuttree.engine.Stage;
import dev.cuttree.engine.TreeUpdate.Method;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.state.StepResult;
import dev.cuttree.job.internal.timeline.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.Gauge;
import org.apache.flink.metrics.MetricGroup;
import org.jspecify.annotations.Nullable;

/** One subtask's metrics. The task thread writes them; docs/operations.md explains each. */
public final class JobMetrics {
  private final MetricGroup group;
  private final int graphLimit;
  private final Counter edgesIn;
  private final Counter lateEdges;
  private final Counter refusedEdges;
  private final Counter rejects;
  private final Counter snapshots;
  private final Counter mendedSnapshots;
  private final Counter rebuiltSnapshots;
  private final Counter rebuiltForMemory;
  private final Counter alerts;
  private final Counter buildMillis;
  private final AtomicLong lastBuildMillis;
  private final AtomicLong windowsWaiting;
  private final AtomicLong graphs;
  private final AtomicLong graphBytes;
  private final Counter unloadedGraphs;
  private final Counter scatteredGraphs;
  private final Counter outputGaps;
  private final Counter lostVersions;
  private final Map<String, Counter> stageMillis = new HashMap<>();
  private final Map<String, OfGraph> byGraph = new HashMap<>();

  private record OfGraph(
      AtomicLong version,
      AtomicLong vertices,
      AtomicLong edges,
      AtomicLong lastBuildMillis,
      AtomicLong windowsWaiting) {}

  public JobMetrics(MetricGroup operator, int graphLimit) {
    this.graphLimit = graphLimit;
    group = operator.addGroup("cuttree");
    edgesIn = group.counter("edgesIn");
    lateEdges = group.counter("lateEdges");
    refusedEdges = group.counter("refusedEdges");
    rejects = group.counter("rejects");
    snapshots = group.counter("snapshots");
    mendedSnapshots = group.counter("mendedSnapshots");
    rebuiltSnapshots = group.counter("rebuiltSnapshots");
    rebuiltForMemory = group.counter("rebuiltForMemory");
    alerts = group.counter("alerts");
    buildMillis = group.counter("buildMillis");
    lastBuildMillis = gauge(group, "lastBuildMillis");
    windowsWaiting = gauge(group, "windowsWaiting");
    graphs = gauge(group, "graphs");
    graphBytes = gauge(group, "graphBytes");
    unloadedGraphs = group.counter("unloadedGraphs");
    scatteredGraphs = group.counter("scatteredGraphs");
    outputGaps = group.counter("outputGaps");
    lostVersions = group.counter("lostVersions");
  }

  public void tookIn(Timeline.Intake intake) {
    edgesIn.inc(intake.taken());
    lateEdges.inc(intake.late());
    refusedEdges.inc(intake.refused());
    scatteredGraphs.inc(intake.scattered() ? 1 : 0);
  }

  public void emitted(Envelope record) {
    if (record.kind() == Envelope.Kind.REJECT) {
      rejects.inc();
    } else if (record.kind() == Envelope.Kind.ALERT) {
      alerts.inc();
    }
  }

  void committed(String graph, StepResult result) {
    refusedEdges.inc(result.refused);
    StepResult.Published published = result.published;
    if (published == null) {
      return;
    }
    snapshots.inc();
    (published.method() == Method.MENDED ? mendedSnapshots : rebuiltSnapshots).inc();
    rebuiltForMemory.inc(published.method() == Method.REBUILT_FOR_MEMORY ? 1 : 0);
    buildMillis.inc(published.buildMillis());
    lastBuildMillis.set(published.buildMillis());
    for (Stage stage : published.stages()) {
      stageMillis
          .computeIfAbsent(stage.name(), name -> group.addGroup("stage", name).counter("millis"))
          .inc(Math.round(stage.millis()));
    }
    OfGraph own = of(graph);
    if (own != null) {
      own.version().set(published.version());
      own.vertices().set(published.vertices());
      own.edges().set(published.edges());
      own.lastBuildMillis().set(published.buildMillis());
    }
  }

  void waitingChanged(String graph, int before, int after) {
    windowsWaiting.addAndGet((long) after - before);
    OfGraph own = of(graph);
    if (own != null) {
      own.windowsWaiting().set(after);
    }
  }

  void graphsInMemory(int count, long bytes) {
    graphs.set(count);
    graphBytes.set(bytes);
  }

  void graphUnloaded() {
    unloadedGraphs.inc();
  }

  public void outputLost(long versions) {
    outputGaps.inc();
    lostVersions.inc(versions);
  }

  /** Flink cannot take a metric back, so the first graphs to come keep theirs. */
  private @Nullable OfGraph of(String graph) {
    if (!byGraph.containsKey(graph) && byGraph.size() < graphLimit) {
      MetricGroup own = group.addGroup("graph", graph);
      byGraph.put(
          graph,
          new OfGraph(
              gauge(own, "version"),
              gauge(own, "vertices"),
              gauge(own, "edges"),
              gauge(own, "lastBuildMillis"),
              gauge(own, "windowsWaiting")));
    }
    return byGraph.get(graph);
  }

  private static AtomicLong gauge(MetricGroup group, String name) {
    AtomicLong value = new AtomicLong();
    group.<Long, Gauge<Long>>gauge(name, value::get);
    return value;
  }
}
