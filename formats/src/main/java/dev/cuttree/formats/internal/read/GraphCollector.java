package dev.cuttree.formats.internal.read;

import static dev.cuttree.internal.text.Words.count;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.formats.internal.value.ScaledWeights;
import dev.cuttree.internal.fields.BadValueException;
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
public final class GraphCollector implements EdgeSink {
  /**
   * A file's graph.
   *
   * @param listed how many edges with a capacity the file lists, repeats included
   * @param places how many decimal places the weights carry
   */
  public record Collected(EdgeList edges, long listed, NameTable names, int places) {}

  private record Change(RawEdge edge, long time, boolean removal) {}

  private final Scan scan;
  private final boolean weighted;
  private final NameTable names = new NameTable();
  private final EdgeList edges;
  private final IntArrayList ends = new IntArrayList();
  private final ScaledWeights weights;
  private final List<Change> changes = new ArrayList<>();
  private @Nullable Chronology chronology;
  private boolean timed;
  private long loops;
  private long links;
  private long missingWeights;

  public GraphCollector(Scan scan) {
    this.scan = scan;
    weighted = scan.weighted();
    edges = new EdgeList(scan.settings.weights());
    weights = new ScaledWeights(scan.settings.round());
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
    if (chronology == null) {
      add(edge);
    } else if (timed && edge.time() == null) {
      throw new BadValueException("the time is missing, and the order of the edges matters");
    } else {
      chronology.add(edge);
    }
  }

  @Override
  public void expectHistory(boolean times, boolean operations) {
    timed = times;
    if (operations || (times && scan.settings.weights() == Weights.LATEST)) {
      chronology =
          new Chronology(
              scan, (edge, time, removal) -> changes.add(new Change(edge, time, removal)));
    } else if (times) {
      scan.remarks.note("times ignored");
    }
  }

  private void add(RawEdge edge) {
    add(names.intern(edge.u()), names.intern(edge.v()), edge.weight());
  }

  private void add(int u, int v, @Nullable String weight) {
    if (weighted) {
      BigDecimal value = weight == null ? BigDecimal.ONE : scan.decimals.weight(weight);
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
        throw ReadException.at(scan.name(), edge.line(), e.reason());
      }
    }
    if (removals > 0) {
      scan.remarks.note(count(removals, "removal", "removals") + " applied");
    }
  }

  private static List<String> pair(RawEdge edge) {
    String u = NameTable.canonical(edge.u());
    String v = NameTable.canonical(edge.v());
    return u.compareTo(v) <= 0 ? List.of(u, v) : List.of(v, u);
  }

  public Collected finish() {
    if (chronology != null) {
      chronology.finish();
      applyChanges();
    }
    long zeros = 0;
    for (int i = 0; i < weights.size(); i++) {
      zeros += weights.get(i) == 0 ? 1 : 0;
      edges.add(ends.getInt(2 * i), ends.getInt(2 * i + 1), weights.get(i));
    }
    edges.declareVertices(names.size());
    scan.remarks.noteZeros(zeros);
    if (missingWeights > 0 && missingWeights < links) {
      scan.remarks.note(count(missingWeights, "missing weight", "missing weights") + " read as 1");
    }
    if (loops > 0) {
      scan.remarks.note(count(loops, "self-loop", "self-loops") + " ignored");
    }
    if (weights.roundedCount() > 0) {
      scan.remarks.note(count(weights.roundedCount(), "weight", "weights") + " rounded");
    }
    return new Collected(edges, links - zeros, names, weights.places());
  }
}
