package dev.cuttree.engine.internal.sink;

import static dev.cuttree.engine.internal.network.Piece.OUTSIDE;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import java.util.Arrays;

/**
 * Copies sides out of a network as pieces, for one thread.
 *
 * <p>Real vertices keep their order, so the arcs between them are copied as they stand. Only the
 * <i>ties</i>, the edges with a contracted end, have to be sorted. Parallel ones are merged, unless
 * all capacities are 1: a network is far cheaper while that holds.
 */
final class PieceCopier {
  private static final int NONE = -1;

  private final Network network;
  private final boolean isAnchored;
  private final BuildTracker tracker;

  /** Each vertex's number in the piece being made. */
  private final int[] number;

  /** The new piece's ties, each under its higher vertex. */
  private int[] lower = new int[64];

  private long[] capacity = new long[64];
  private int ties;
  private int firstReal;
  private long highest;

  PieceCopier(Piece piece, BuildTracker tracker) {
    network = piece.network;
    isAnchored = piece.isAnchored;
    this.tracker = tracker;
    number = new int[network.vertexCount];
  }

  Piece copy(CutOut plan) {
    int[] vertices = plan.vertices();
    int count = plan.label().length;
    // For each new vertex, a list of the places in the plan of those that make it up.
    int[] firstPart = new int[count];
    int[] nextPart = new int[vertices.length];
    Arrays.fill(firstPart, NONE);
    for (int i = 0; i < vertices.length; i++) {
      int v = plan.numbers()[i];
      number[vertices[i]] = v;
      nextPart[i] = firstPart[v];
      firstPart[v] = i;
    }

    int[] endOfTies = new int[count];
    int[] firstArc = new int[count + 1];
    int[] after = new int[plan.firstReal()];
    long work = 0;
    ties = 0;
    highest = 0;
    firstReal = plan.firstReal();
    for (int v = 1; v < count; v++) {
      for (int i = firstPart[v]; i != NONE; i = nextPart[i]) {
        firstArc[v + 1] += gather(vertices[i], endOfTies[v - 1], after);
        work += network.arcCount(vertices[i]);
      }
      endOfTies[v] = ties;
    }
    placeLists(firstArc, endOfTies);
    int[] head = new int[firstArc[count]];
    Capacities capacities = Capacities.upTo(highest, head.length);
    int[] next = writeTies(firstArc, endOfTies, head, capacities);
    for (int v = firstReal; v < count; v++) {
      writeRealArcs(vertices[firstPart[v]], next[v], head, capacities);
    }
    Network part = new Network(count, firstArc, head, capacities, highest);
    for (int v : vertices) {
      number[v] = OUTSIDE;
    }
    tracker.worked(work);
    // A minimum cut towards the old root, if no heavier than this side, is one towards the new.
    return new Piece(part, plan.label(), firstReal, isAnchored);
  }

  /**
   * Adds u's ties to lower vertices of the new piece, to a row that begins at {@code start}.
   * Returns the number of its arcs that are no ties.
   *
   * @param after one past the last tie to each vertex: within the row, that marks a repeat
   */
  private int gather(int u, int start, int[] after) {
    int v = number[u];
    int below = Math.min(v, firstReal);
    boolean merges = network.highestCapacity > 1;
    int others = 0;
    int[] heads = network.head;
    for (int arc = network.firstArc[u], end = network.firstArc[u + 1]; arc < end; arc++) {
      int w = number[heads[arc]];
      if (w >= below) {
        if (v >= firstReal) {
          others++;
          highest = Math.max(highest, network.capacity(arc));
        }
      } else if (merges && after[w] > start) {
        capacity[after[w] - 1] += network.capacity(arc);
      } else {
        addTie(w, network.capacity(arc));
        after[w] = ties;
      }
    }
    return others;
  }

  private void addTie(int w, long tieCapacity) {
    if (ties == lower.length) {
      lower = Arrays.copyOf(lower, ties + ties / 2);
      capacity = Arrays.copyOf(capacity, lower.length);
    }
    lower[ties] = w;
    capacity[ties++] = tieCapacity;
  }

  /** Adds the ties to the counts of arcs, and turns those into the places of the lists. */
  private void placeLists(int[] firstArc, int[] endOfTies) {
    for (int tie = 0; tie < ties; tie++) {
      firstArc[lower[tie] + 1]++;
      highest = Math.max(highest, capacity[tie]);
    }
    for (int v = 1; v < endOfTies.length; v++) {
      firstArc[v + 1] += firstArc[v] + endOfTies[v] - endOfTies[v - 1];
    }
  }

  /**
   * Sorts the ties into the lists, in the way of {@code NetworkBuilder}. Returns where each real
   * vertex's other arcs go.
   */
  private int[] writeTies(int[] firstArc, int[] endOfTies, int[] head, Capacities capacities) {
    boolean weighted = highest > 1;
    int[] next = Arrays.copyOf(firstArc, endOfTies.length);
    for (int c = 1; c < firstReal; c++) {
      next[c] += endOfTies[c] - endOfTies[c - 1];
    }
    for (int v = 1, tie = 0; v < endOfTies.length; v++) {
      for (; tie < endOfTies[v]; tie++) {
        int arc = next[lower[tie]]++;
        head[arc] = v;
        if (weighted) {
          capacities.set(arc, capacity[tie]);
        }
      }
    }
    System.arraycopy(firstArc, 0, next, 0, firstReal);
    for (int c = 0; c < firstReal; c++) {
      for (int arc = next[c]; arc < firstArc[c + 1]; arc++) {
        int twin = next[head[arc]]++;
        head[twin] = c;
        if (weighted) {
          capacities.set(twin, capacities.get(arc));
        }
      }
    }
    return next;
  }

  private void writeRealArcs(int u, int start, int[] head, Capacities capacities) {
    int[] heads = network.head;
    int at = start;
    for (int arc = network.firstArc[u], end = network.firstArc[u + 1]; arc < end; arc++) {
      int w = number[heads[arc]];
      if (w >= firstReal) {
        if (highest > 1) {
          capacities.set(at, network.capacity(arc));
        }
        head[at++] = w;
      }
    }
  }
}
