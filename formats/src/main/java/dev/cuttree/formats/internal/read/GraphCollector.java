package dev.cuttree.formats.internal.read;

import static dev.cuttree.internal.text.Words.count;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Ties;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.LongBlocks;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ScaledWeights;
import dev.cuttree.internal.fields.BadValueException;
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

  private static final int BATCH_ENDS = 512;

  private final Scan scan;
  private final boolean weighted;
  private final NameTable names = new NameTable();
  private final EdgeList edges;

  /** The ends of each edge that waits with its weight, as {@link Directions#key}. */
  private final LongBlocks ends = new LongBlocks();

  private final ScaledWeights weights;

  /**
   * The newest ends, not yet looked up. Each lookup in a large table waits for memory, and in a
   * loop of their own many wait at once. All other uses of the names call {@link #flush} first.
   */
  private final long[] batch = new long[BATCH_ENDS];

  private int batched;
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
    flush();
    for (long number = 1; number <= count; number++) {
      names.intern(number);
    }
  }

  @Override
  public void vertex(String name) {
    flush();
    names.intern(name);
  }

  @Override
  public boolean hasVertex(String name) {
    flush();
    return names.find(name) != NameTable.UNKNOWN
        || (log != null && log.names.find(name) != NameTable.UNKNOWN);
  }

  @Override
  public void edge(long u, long v, @Nullable String weight) {
    if (log != null) {
      edge(new RawEdge(scan.text.line(), Long.toString(u), Long.toString(v), weight));
    } else if (weighted) {
      add(names.intern(u), names.intern(v), weight);
    } else {
      batch[batched++] = u;
      batch[batched++] = v;
      if (batched == BATCH_ENDS) {
        flush();
      }
    }
  }

  private void flush() {
    for (int i = 0; i < batched; i++) {
      batch[i] = names.intern(batch[i]);
    }
    for (int i = 0; i < batched; i += 2) {
      add((int) batch[i], (int) batch[i + 1], null);
    }
    batched = 0;
  }

  @Override
  public void edge(RawEdge edge) {
    flush();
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
      ends.add(Directions.key(u, v));
    }
  }

  public Collected finish() {
    flush();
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
    handOverHeld(this::addScaled);
    return links;
  }

  /** The held edges give up their memory as the taker needs it. */
  private void handOverHeld(Directions.Edges taker) {
    for (long i = 0; i < weights.size(); i++) {
      long pair = ends.take(i);
      taker.add((int) (pair >>> 32), (int) pair, weights.take(i));
    }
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
    handOverHeld(directions::add);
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
