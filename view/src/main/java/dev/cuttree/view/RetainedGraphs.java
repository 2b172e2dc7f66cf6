package dev.cuttree.view;

import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeVersion;
import dev.cuttree.view.GraphHistory.Received;
import dev.cuttree.view.internal.trees.ChunkHead;
import dev.cuttree.view.internal.trees.TreeIndex;
import dev.cuttree.view.internal.trees.TreeLoader;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every graph that the topics have. One thread adds records, and any may read.
 *
 * <p>Only some graphs' trees are followed in memory, and the others are loaded when asked for. Past
 * the limit on memory, the oldest items go from wherever the past takes the most, and then the
 * trees of the stalest graphs.
 */
final class RetainedGraphs {
  private final Map<String, GraphHistory> graphs = new ConcurrentHashMap<>();

  /** Those whose trees are in memory, the stalest first. */
  private final Set<GraphHistory> followed = new LinkedHashSet<>();

  private final ViewSettings settings;
  private final long maxBytes;
  private final TreeAssembler assembler;
  private final TreeLoader loader;

  /** Starts from the clock, so that a page notices a view that was started anew. */
  private long revision = System.currentTimeMillis();

  private long alertsSeen;
  private long bytes;

  /** What could not be evicted last time, so that the search is not repeated for each record. */
  private long floor;

  RetainedGraphs(ViewSettings settings, long maxBytes, Status status, TreeLoader.Records trees) {
    this.settings = settings;
    this.maxBytes = maxBytes;
    assembler = new TreeAssembler(status::skipped);
    loader = new TreeLoader(trees, maxBytes / 4);
  }

  void addSnapshot(byte[] json) {
    Snapshot snapshot = Snapshot.parse(json);
    change(
        snapshot.graph(),
        graph ->
            graph.snapshots.put(
                snapshot.version(), new Received<>(snapshot.version(), snapshot, json)));
  }

  void addAlert(byte[] json) {
    Alert alert = Alert.parse(json);
    alertsSeen++;
    change(
        alert.graph(),
        graph -> graph.alerts.put(alertsSeen, new Received<>(alertsSeen, alert, json)));
  }

  void addTreeChunk(byte[] json, int partition, long offset) {
    ChunkHead head = ChunkHead.of(json);
    change(
        head.graph(),
        graph -> {
          // A delta without any whole tree before it goes to the assembler too, which reports it.
          if (followed.remove(graph)
              || (head.whole() && head.chunk() == 0)
              || graph.index.newest() == 0) {
            followed.add(graph);
            assembler.accept(json).ifPresent(tree -> graph.trees.put(tree.version(), tree));
          }
          graph.index.add(head, partition, offset);
        });
  }

  void clear() {
    graphs.keySet().forEach(assembler::forget);
    graphs.clear();
    followed.clear();
    loader.clear();
    bytes = 0;
    floor = 0;
  }

  @Nullable GraphHistory graph(String id) {
    return graphs.get(id);
  }

  Collection<GraphHistory> graphs() {
    return graphs.values();
  }

  /** A version's tree, from memory or else from the topic, or null. */
  @Nullable TreeVersion tree(GraphHistory graph, long version) {
    TreeVersion tree = graph.trees.get(version);
    TreeIndex.Stretch stretch = tree == null ? graph.index.of(version) : null;
    return stretch == null ? tree : loader.load(graph.id, version, stretch);
  }

  private void change(String id, Consumer<GraphHistory> change) {
    GraphHistory changed =
        graphs.computeIfAbsent(id, unused -> new GraphHistory(id, settings.versions()));
    bytes -= changed.bytes();
    change.accept(changed);
    bytes += changed.bytes();
    changed.revision = ++revision;
    while (followed.size() > settings.graphs()) {
      unfollowStalest();
    }
    if (bytes > Math.max(maxBytes, floor)) {
      makeRoom();
    }
  }

  private void makeRoom() {
    long target = maxBytes - maxBytes / 20;
    Queue<Retained<?>> heaviest =
        new PriorityQueue<>(Comparator.comparingLong(part -> -part.spareBytes()));
    graphs
        .values()
        .forEach(
            graph ->
                graph.parts().stream()
                    .filter(part -> part.spareBytes() > 0)
                    .forEach(heaviest::add));
    while (bytes > target && !heaviest.isEmpty()) {
      Retained<?> part = heaviest.remove();
      bytes -= part.bytes();
      part.evictOldest();
      bytes += part.bytes();
      if (part.spareBytes() > 0) {
        heaviest.add(part);
      }
    }
    while (bytes > target && followed.size() > 1) {
      unfollowStalest();
    }
    floor = bytes + maxBytes / 20;
  }

  private void unfollowStalest() {
    GraphHistory stalest = followed.iterator().next();
    followed.remove(stalest);
    bytes -= stalest.trees.bytes();
    stalest.dropTrees();
    assembler.forget(stalest.id);
  }
}
