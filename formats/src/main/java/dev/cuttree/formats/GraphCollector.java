package dev.cuttree.formats;

import static dev.cuttree.formats.Reading.counted;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Weights;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a file's edges into one edge list.
 *
 * <p>Without weights they go straight in. Weighted edges wait until the number of decimal places is
 * known. Where their order matters, because of removals or {@code latest}, they are first sorted by
 * time.
 */
final class GraphCollector implements EdgeSink {
  private record Change(RawEdge edge, long time, boolean removal) {}

  private final Reading reading;
  private final boolean weighted;
  private final VertexNames names = new VertexNames();
  private final EdgeList edges;
  private final IntArrayList ends = new IntArrayList();
  private final ScaledWeights weights;
  private final List<Change> changes = new ArrayList<>();
  private @Nullable History history;
  private boolean timed;
  private long loops;
  private long links;
  private long missingWeights;

  GraphCollector(Reading reading) {
    this.reading = reading;
    weighted = reading.weighted();
    edges = new EdgeList(reading.options.weights);
    weights = new ScaledWeights(reading.options.round);
  }

  @Override
  public void numberedVertices(int count) {
    for (long number = 1; number <= count; number++) {
      names.intern(number);
    }
  }

  @Override
  public void vertex(String name) {
    names.intern(name);
  }

  @Override
  public void edge(long u, long v, @Nullable String weight) {
    add(names.intern(u), names.intern(v), weight);
  }

  @Override
  public void edge(RawEdge edge) {
    if (history == null) {
      add(edge);
    } else if (timed && edge.time() == null) {
      throw new BadValueException("the time is missing, and the order of the edges matters");
    } else {
      history.add(edge);
    }
  }

  @Override
  public void expectHistory(boolean times, boolean operations) {
    timed = times;
    if (operations || (times && reading.options.weights == Weights.LATEST)) {
      history =
          new History(
              reading, (edge, time, removal) -> changes.add(new Change(edge, time, removal)));
    } else if (times) {
      reading.note("times ignored");
    }
  }

  private void add(RawEdge edge) {
    add(names.intern(edge.u()), names.intern(edge.v()), edge.weight());
  }

  private void add(int u, int v, @Nullable String weight) {
    if (weighted) {
      BigDecimal value = weight == null ? BigDecimal.ONE : reading.decimals.weight(weight);
      if (u != v) {
        missingWeights += weight == null ? 1 : 0;
        weights.add(value);
        ends.add(u);
        ends.add(v);
      }
    } else if (u != v) {
      edges.add(u, v);
    }
    loops += u == v ? 1 : 0;
    links += u == v ? 0 : 1;
  }

  /** Adds, in time order, the additions that no later removal undoes. */
  private void applyChanges() {
    changes.sort(Comparator.comparingLong(Change::time));
    Map<List<String>, Integer> lastRemoval = new HashMap<>();
    int removals = 0;
    for (int i = 0; i < changes.size(); i++) {
      if (changes.get(i).removal) {
        lastRemoval.put(pair(changes.get(i).edge), i);
        removals++;
      }
    }
    for (int i = 0; i < changes.size(); i++) {
      RawEdge edge = changes.get(i).edge;
      try {
        if (i > lastRemoval.getOrDefault(pair(edge), -1)) {
          add(edge);
        }
      } catch (BadValueException e) {
        throw e.at(reading.name(), edge.line());
      }
    }
    if (removals > 0) {
      reading.note(counted(removals, "removal", "removals") + " applied");
    }
  }

  private static List<String> pair(RawEdge edge) {
    String u = VertexNames.canonical(edge.u());
    String v = VertexNames.canonical(edge.v());
    return u.compareTo(v) <= 0 ? List.of(u, v) : List.of(v, u);
  }

  GraphFile finish() {
    if (history != null) {
      history.finish();
      applyChanges();
    }
    long zeros = 0;
    for (int i = 0; i < weights.size(); i++) {
      zeros += weights.get(i) == 0 ? 1 : 0;
      edges.add(ends.getInt(2 * i), ends.getInt(2 * i + 1), weights.get(i));
    }
    edges.declareVertices(names.size());
    reading.noteZeros(zeros);
    if (missingWeights > 0 && missingWeights < links) {
      reading.note(counted(missingWeights, "missing weight", "missing weights") + " read as 1");
    }
    if (loops > 0) {
      reading.note(counted(loops, "self-loop", "self-loops") + " ignored");
    }
    if (weights.roundedCount() > 0) {
      reading.note(counted(weights.roundedCount(), "weight", "weights") + " rounded");
    }
    return new GraphFile(reading, edges, links - zeros, names, weights.scale());
  }
}
