package dev.cuttree.formats.internal.read;

import static dev.cuttree.internal.text.Words.count;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Ties;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ScaledWeights;
import dev.cuttree.internal.fields.BadValueException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a file's edges into one edge list.
 *
 * <p>Without weights they go straight in. Weighted edges wait until the number of decimal places is
 * known. Where their order or direction matters, because of removals, {@code latest} or {@code
 * --ties}, they first go through a log.
 */
public final class GraphCollector implements EdgeSink {
  /**
   * A file's graph.
   *
   * @param listed how many edges with a capacity the file lists, repeats included
   * @param places how many decimal places the weights carry
   */
  public record Collected(EdgeList edges, long listed, NameTable names, int places) {}

  private final Scan scan;
  private final boolean weighted;
  private final NameTable names = new NameTable();
  private final EdgeList edges;
  private final IntArrayList ends = new IntArrayList();
  private final ScaledWeights weights;
  private @Nullable EdgeLog log;
  private @Nullable Chronology chronology;
  private boolean timed;
  private long loops;
  private long links;
  private long zeros;
  private long missingWeights;

  public GraphCollector(Scan scan) {
    this.scan = scan;
    weighted = scan.weighted();
    edges = new EdgeList(scan.settings.weights());
    weights = new ScaledWeights(scan.settings.round());
    log = scan.settings.directed() ? new EdgeLog(scan) : null;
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
  public boolean hasVertex(String name) {
    return names.find(name) != NameTable.UNKNOWN
        || (log != null && log.names.find(name) != NameTable.UNKNOWN);
  }

  @Override
  public void edge(long u, long v, @Nullable String weight) {
    if (log == null) {
      add(names.intern(u), names.intern(v), weight);
    } else {
      edge(new RawEdge(scan.text.line(), Long.toString(u), Long.toString(v), weight));
    }
  }

  @Override
  public void edge(RawEdge edge) {
    if (log == null) {
      add(names.intern(edge.u()), names.intern(edge.v()), edge.weight());
    } else if (chronology == null) {
      log.add(edge, Chronology.NO_TIME, false);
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
      log = log != null ? log : new EdgeLog(scan);
      chronology = new Chronology(scan, log::add);
    } else if (times) {
      scan.remarks.note("times ignored");
    }
  }

  private void add(int u, int v, @Nullable String weight) {
    if (weighted) {
      hold(u, v, weight);
    } else if (u != v) {
      edges.add(u, v);
    }
    loops += u == v ? 1 : 0;
    links += u == v ? 0 : 1;
  }

  private void hold(int u, int v, @Nullable String weight) {
    BigDecimal value = weight == null ? BigDecimal.ONE : scan.decimals.weight(weight);
    if (u != v) {
      missingWeights += weighted && weight == null ? 1 : 0;
      weights.add(value);
      ends.add(u);
      ends.add(v);
    }
  }

  public Collected finish() {
    if (chronology != null) {
      chronology.finish();
    }
    long listed = log != null && scan.settings.directed() ? addTies(log) : addEdges();
    edges.declareVertices(names.size());
    scan.remarks.noteZeros(zeros);
    if (missingWeights > 0 && missingWeights < weights.size()) {
      scan.remarks.note(count(missingWeights, "missing weight", "missing weights") + " read as 1");
    }
    if (loops > 0) {
      scan.remarks.note(count(loops, "self-loop", "self-loops") + " ignored");
    }
    if (weights.roundedCount() > 0) {
      scan.remarks.note(count(weights.roundedCount(), "weight", "weights") + " rounded");
    }
    return new Collected(edges, listed - zeros, names, weights.places());
  }

  private long addEdges() {
    if (log != null) {
      NameTable logged = log.names;
      log.forEachSurvivor(
          (u, v, weight) ->
              add(names.intern(logged.name(u)), names.intern(logged.name(v)), weight));
    }
    for (int i = 0; i < weights.size(); i++) {
      addScaled(ends.getInt(2 * i), ends.getInt(2 * i + 1), weights.get(i));
    }
    return links;
  }

  /** A vertex comes to exist only with an edge, so not by a tie that makes none. */
  private long addTies(EdgeLog ties) {
    ties.forEachSurvivor(
        (u, v, weight) -> {
          hold(u, v, weight);
          if (u == v) {
            loops++;
            names.intern(ties.names.name(u));
          }
        });
    Directions directions = new Directions(scan);
    for (int i = 0; i < weights.size(); i++) {
      directions.add(ends.getInt(2 * i), ends.getInt(2 * i + 1), weights.get(i));
    }
    long oneWay =
        directions.into(
            (u, v, capacity) ->
                addScaled(
                    names.intern(ties.names.name(u)), names.intern(ties.names.name(v)), capacity));
    boolean mutual = scan.settings.ties() == Ties.MUTUAL;
    scan.remarks.note(
        count(oneWay, "one-way tie", "one-way ties")
            + (mutual ? " left out under --ties mutual" : " kept under --ties either"));
    return edges.size();
  }

  private void addScaled(int u, int v, long capacity) {
    zeros += capacity == 0 ? 1 : 0;
    edges.add(u, v, capacity);
  }
}
