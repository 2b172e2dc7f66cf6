package dev.cuttree.job.internal.graph;

import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Ties;
import dev.cuttree.job.internal.settings.Windows;

/**
 * A graph as of its newest applied window, and the rules by which events change it.
 *
 * <p>Vertices are numbered in the order of their first accepted event, and rebuilding keeps that
 * order. The engine breaks ties towards low numbers, so old vertices keep their places in the tree,
 * and the same events give the same tree.
 */
public final class LiveGraph {
  public final Names names = new Names();
  public final EdgeTable edges = new EdgeTable();
  final Expiries expiries = new Expiries();
  final Removals removals = new Removals();

  final TieTable ties;
  private final Weights weights;
  private final Windows windows;

  /** What became of an event. A refused one leaves no trace. */
  enum Verdict {
    ACCEPTED,
    OVERFLOW,
    TOO_MANY_VERTICES,
    TOO_MANY_EDGES,
    TOO_MANY_REMOVALS,
    TOO_MANY_NAME_BYTES
  }

  public LiveGraph(Weights weights, Ties directions, Windows windows) {
    ties = new TieTable(edges, directions, weights);
    this.weights = weights;
    this.windows = windows;
  }

  public Weights weights() {
    return weights;
  }

  /** Live ties and remembered removals: what an image of the graph holds. */
  public long size() {
    return (long) ties.live() + removals.size();
  }

  /** An estimate, with room for the slack of growing arrays and tables. */
  public long heapBytes() {
    long perTie = windows.retain() == 0 ? 25 : 70;
    return edges.slotCount() * (50 + perTie * ties.perEdge())
        + 60L * removals.size()
        + 60L * names.size()
        + names.totalBytes();
  }

  /** The next window in which something may expire, or {@link Windows#NEVER}. */
  public long due() {
    return Math.min(expiries.due(), removals.due());
  }

  /** Drops what has expired by a window, and returns how many entries that was. */
  public long expire(long window) {
    Expiries.Loss lose = (due, tie, loss) -> ties.setWeight(tie, ties.weight(tie) - loss);
    return (long) expiries.takeThrough(window, lose) + removals.forgetThrough(window);
  }

  /** Applies a batch's current event as part of a window. */
  Verdict apply(Batch event, long window, Limits limits) {
    int u = names.find(event.bytes(), event.uStart(), event.uLength());
    int v = names.find(event.bytes(), event.vStart(), event.vLength());
    int newBytes = (u < 0 ? event.uLength() : 0) + (v < 0 ? event.vLength() : 0);
    if (newBytes > 0 && names.totalBytes() > limits.nameBytes() - newBytes) {
      return Verdict.TOO_MANY_NAME_BYTES;
    }
    return event.isRemoval()
        ? remove(event, u, v, window, limits)
        : add(event, u, v, window, limits);
  }

  private Verdict add(Batch event, int u, int v, long window, Limits limits) {
    int tie = ties.find(u, v);
    long time = event.time();
    long before = tie < 0 ? 0 : ties.weight(tie);
    boolean overtaken = before > 0 && time < ties.newest(tie);
    long expiry = windows.expiry(time);
    if (expiry <= window
        || (tie >= 0 && time < removals.time(tie))
        || (overtaken && weights != Weights.SUM)) {
      return Verdict.ACCEPTED;
    }
    boolean loop = u == v && (u >= 0 || event.isLoop());
    long weight = loop ? 1 : event.weight();
    long growth = weights == Weights.SUM ? weight : weight - before;
    if (!loop && growth > Graph.MAX_TOTAL_CAPACITY - ties.totalWeight()) {
      return Verdict.OVERFLOW;
    }
    if (before == 0) {
      int born = (edges.isLive(u) ? 0 : 1) + (loop || edges.isLive(v) ? 0 : 1);
      if (ties.live() >= limits.edges()) {
        return Verdict.TOO_MANY_EDGES;
      } else if (born > 0
          && ties.wouldMakeEdge(tie, loop)
          && edges.liveVertices() > limits.vertices() - born) {
        return Verdict.TOO_MANY_VERTICES;
      }
    }
    tie = tie >= 0 ? tie : newTie(event, u, v);
    if (weights != Weights.SUM) {
      expiries.cancel(tie);
    }
    expiries.add(expiry, tie, weight);
    ties.setWeight(tie, before + growth);
    if (!overtaken) {
      ties.setNewest(tie, time);
    }
    return Verdict.ACCEPTED;
  }

  private Verdict remove(Batch event, int u, int v, long window, Limits limits) {
    int tie = ties.find(u, v);
    if (tie >= 0 && ties.weight(tie) > 0) {
      if (event.time() < ties.newest(tie)) {
        return Verdict.ACCEPTED;
      }
      expiries.cancel(tie);
      ties.setWeight(tie, 0);
    } else if (removals.size() >= limits.edges()
        && (tie < 0 || removals.time(tie) == Windows.NONE)) {
      return Verdict.TOO_MANY_REMOVALS;
    }
    tie = tie >= 0 ? tie : newTie(event, u, v);
    removals.remember(tie, event.time(), window + Removals.WINDOWS + 1);
    return Verdict.ACCEPTED;
  }

  private int newTie(Batch event, int u, int v) {
    int first = u >= 0 ? u : names.add(event.bytes(), event.uStart(), event.uLength());
    if (v >= 0 || event.isLoop()) {
      return ties.add(first, v >= 0 ? v : first);
    }
    return ties.add(first, names.add(event.bytes(), event.vStart(), event.vLength()));
  }
}
