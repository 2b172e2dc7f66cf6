package dev.cuttree.job;

import dev.cuttree.engine.Weights;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Ties;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The documented rules for one graph, done in the plainest way: every window, one at a time. */
final class NaiveModel {
  record Event(int u, int v, long weight, long time, boolean removal) {
    List<Integer> tie(Ties ties) {
      return ties == Ties.UNDIRECTED ? List.of(Math.min(u, v), Math.max(u, v)) : List.of(u, v);
    }
  }

  record Published(long windowEnd, long late, TinyGraph graph) {}

  private record Watched(List<Integer> vertices, long below, boolean raised) {}

  private record Removal(long time, long window) {}

  final List<Published> versions = new ArrayList<>();

  /** Each as {@link ModelTest#summary} spells it. */
  final List<String> alerts = new ArrayList<>();

  final NaiveFindings findings;

  private final JobSettings options;
  private final Map<Long, List<Event>> waiting = new HashMap<>();
  private final Map<List<Integer>, List<Event>> additions = new HashMap<>();
  private final Map<List<Integer>, Removal> removals = new HashMap<>();
  private final Map<String, Watched> watches = new LinkedHashMap<>();
  private Long open;
  private long late;

  NaiveModel(JobSettings options) {
    this.options = options;
    findings = new NaiveFindings(options.rules());
  }

  void event(Event event) {
    see(event.time());
    long window = Math.max(open, Math.floorDiv(event.time(), every()));
    waiting.computeIfAbsent(window, unused -> new ArrayList<>()).add(event);
  }

  void see(long time) {
    long window = Math.floorDiv(time - options.time().lateness(), every());
    if (open == null) {
      open = window;
    }
    while (open < window) {
      close(open++);
    }
  }

  void watch(String id, List<Integer> vertices, long below) {
    Watched old = watches.get(id);
    if (old == null || !old.vertices().equals(vertices) || old.below() != below) {
      // A changed watch is a new one, except that it clears what its predecessor raised.
      boolean under = !versions.isEmpty() && newest().lowest(vertices) < below;
      watches.put(id, new Watched(vertices, below, old != null && old.raised() && !under));
      judgeWatch(id);
    }
  }

  void unwatch(String id) {
    watches.remove(id);
  }

  private void close(long window) {
    long end = (window + 1) * every();
    long oldest =
        options.time().windows().retain() == 0
            ? Long.MIN_VALUE
            : end - options.time().windows().retain();
    removals.values().removeIf(removal -> window > removal.window() + 100);
    List<Event> events = new ArrayList<>(waiting.getOrDefault(window, List.of()));
    events.sort(Comparator.comparingLong(Event::time));
    for (Event event : events) {
      late += event.time() < end - every() ? 1 : 0;
      apply(event, window, oldest);
    }
    Map<List<Integer>, Long> capacities = new HashMap<>();
    additions.forEach(
        (edge, all) -> {
          all.removeIf(addition -> addition.time() < oldest);
          all.sort(Comparator.comparingLong(Event::time));
          if (!all.isEmpty()) {
            capacities.put(edge, capacity(all));
          }
        });
    TinyGraph graph = TinyGraph.of(edges(capacities));
    TinyGraph previous = newest();
    if (!graph.equals(previous)) {
      versions.add(new Published(end, late, graph));
      late = 0;
      List.copyOf(watches.keySet()).forEach(this::judgeWatch);
      judgeSplits(previous, graph);
      judgeShift(previous, graph);
      findings.judge(versions, alerts);
    }
  }

  private Map<List<Integer>, Long> edges(Map<List<Integer>, Long> ties) {
    Map<List<Integer>, Long> edges = new HashMap<>();
    ties.forEach(
        (tie, weight) -> {
          long back = ties.getOrDefault(List.of(tie.get(1), tie.get(0)), 0L);
          long capacity = options.ties() == Ties.MUTUAL ? Math.min(weight, back) : weight + back;
          if (capacity > 0) {
            List<Integer> ends = tie.stream().sorted().toList();
            edges.put(ends, options.weights() == Weights.UNIT ? 1 : capacity);
          }
        });
    return edges;
  }

  private void apply(Event event, long window, long oldest) {
    List<Event> all =
        additions.computeIfAbsent(event.tie(options.ties()), unused -> new ArrayList<>());
    all.removeIf(addition -> addition.time() < oldest);
    Removal last = removals.get(event.tie(options.ties()));
    if (!event.removal()) {
      if (last == null || event.time() >= last.time()) {
        all.add(event);
      }
    } else if (all.stream().allMatch(addition -> addition.time() <= event.time())) {
      all.clear();
      long time = last == null ? event.time() : Math.max(last.time(), event.time());
      removals.put(event.tie(options.ties()), new Removal(time, window));
    }
  }

  private long capacity(List<Event> inTimeOrder) {
    if (options.weights() == Weights.SUM) {
      return inTimeOrder.stream().mapToLong(Event::weight).sum();
    }
    return options.weights() == Weights.UNIT ? 1 : inTimeOrder.get(inTimeOrder.size() - 1).weight();
  }

  private long every() {
    return options.time().windows().every();
  }

  private TinyGraph newest() {
    return versions.isEmpty() ? TinyGraph.of(Map.of()) : versions.get(versions.size() - 1).graph();
  }

  private void judgeWatch(String id) {
    Watched watch = watches.get(id);
    long value = newest().lowest(watch.vertices());
    boolean under = value < watch.below();
    if (!versions.isEmpty() && under != watch.raised()) {
      watches.put(id, new Watched(watch.vertices(), watch.below(), under));
      alerts.add(versions.size() + " WATCH " + id + (under ? " RAISED " : " CLEARED ") + value);
    }
  }

  private void judgeSplits(TinyGraph before, TinyGraph after) {
    for (List<Integer> old : before.communities(options.rules().splitAt())) {
      List<List<Integer>> parts =
          after.communities(options.rules().splitAt()).stream()
              .map(community -> community.stream().filter(old::contains).toList())
              .filter(part -> part.size() >= options.rules().splitSize())
              .sorted(Comparator.comparingInt(part -> -part.size()))
              .toList();
      if (parts.size() >= 2) {
        long value = after.connectivity(parts.get(0).get(0), parts.get(1).get(0));
        List<Integer> sizes = parts.stream().map(List::size).toList();
        alerts.add(versions.size() + " SPLIT " + sizes + (sizes.size() == 2 ? " " + value : ""));
      }
    }
  }

  private void judgeShift(TinyGraph before, TinyGraph after) {
    TreeMap<Long, Long> was = before.distribution();
    TreeMap<Long, Long> is = after.distribution();
    if (was.isEmpty() || is.isEmpty()) {
      return;
    }
    long whole = atLeast(was, 0) * atLeast(is, 0);
    long largest = 0;
    long at = 0;
    for (long k = 1; k <= Math.max(was.lastKey(), is.lastKey()); k++) {
      long moved = Math.abs(atLeast(is, k) * atLeast(was, 0) - atLeast(was, k) * atLeast(is, 0));
      if (moved > largest) {
        largest = moved;
        at = k;
      }
    }
    if (largest * 100 >= options.rules().shift().movePointRight(2).longValueExact() * whole) {
      alerts.add(versions.size() + " SHIFT " + at + " " + Math.round(1e6 * largest / whole));
    }
  }

  private static long atLeast(TreeMap<Long, Long> distribution, long k) {
    return distribution.tailMap(k).values().stream().mapToLong(Long::longValue).sum();
  }
}
