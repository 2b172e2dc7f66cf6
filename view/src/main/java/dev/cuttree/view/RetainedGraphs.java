package dev.cuttree.view;

import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeChunk;
import dev.cuttree.view.GraphHistory.Received;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The retained graphs. One thread adds records, and any may read.
 *
 * <p>Besides the limits on versions and graphs there is one on memory: past it, the oldest items go
 * from wherever the past takes the most, and if only newest ones are left, the stalest graph goes.
 */
final class RetainedGraphs {
  private static final Comparator<GraphHistory> STALEST_FIRST =
      Comparator.comparingLong(graph -> graph.revision);

  private final Map<String, GraphHistory> graphs = new ConcurrentHashMap<>();
  private final ViewSettings settings;
  private final long maxBytes;
  private final TreeAssembler assembler;

  /** Starts from the clock, so that a page notices a view that was started anew. */
  private long revision = System.currentTimeMillis();

  private long alertsSeen;

  RetainedGraphs(ViewSettings settings, long maxBytes, Status status) {
    this.settings = settings;
    this.maxBytes = maxBytes;
    assembler = new TreeAssembler(status::skipped);
  }

  void addSnapshot(byte[] json) {
    Snapshot snapshot = Snapshot.parse(json);
    GraphHistory graph = admit(snapshot.graph());
    graph.snapshots.put(snapshot.version(), new Received<>(snapshot.version(), snapshot, json));
    changed(graph);
  }

  void addAlert(byte[] json) {
    Alert alert = Alert.parse(json);
    GraphHistory graph = admit(alert.graph());
    alertsSeen++;
    graph.alerts.put(alertsSeen, new Received<>(alertsSeen, alert, json));
    changed(graph);
  }

  void addTreeChunk(byte[] json) {
    TreeChunk chunk = TreeChunk.parse(json);
    GraphHistory graph = admit(chunk.graph());
    assembler
        .accept(chunk)
        .ifPresent(
            tree -> {
              graph.trees.put(tree.version(), tree);
              changed(graph);
            });
  }

  void clear() {
    graphs.values().forEach(this::evict);
  }

  @Nullable GraphHistory graph(String id) {
    return graphs.get(id);
  }

  Collection<GraphHistory> graphs() {
    return graphs.values();
  }

  ViewSettings settings() {
    return settings;
  }

  private GraphHistory admit(String id) {
    GraphHistory graph = graphs.get(id);
    if (graph == null) {
      if (graphs.size() == settings.graphs()) {
        evict(Collections.min(graphs.values(), STALEST_FIRST));
      }
      graph = new GraphHistory(id, settings.versions());
      graph.revision = ++revision;
      graphs.put(id, graph);
    }
    return graph;
  }

  private void changed(GraphHistory graph) {
    graph.revision = ++revision;
    while (graphs.values().stream().mapToLong(GraphHistory::bytes).sum() > maxBytes) {
      Retained<?> heaviest =
          graphs.values().stream()
              .<Retained<?>>flatMap(each -> each.parts().stream())
              .max(Comparator.comparingLong(Retained::spareBytes))
              .orElseThrow();
      if (heaviest.spareBytes() > 0) {
        heaviest.evictOldest();
      } else if (graphs.size() > 1) {
        evict(Collections.min(graphs.values(), STALEST_FIRST));
      } else {
        return;
      }
    }
  }

  private void evict(GraphHistory graph) {
    graphs.remove(graph.id);
    assembler.forget(graph.id);
  }
}
