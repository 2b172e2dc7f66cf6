package dev.cuttree.engine;

import static dev.cuttree.engine.internal.network.TwoEnds.BACK;
import static dev.cuttree.engine.internal.network.TwoEnds.FRONT;
import static dev.cuttree.engine.internal.network.TwoEnds.VERTICES;

import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.Arrays;
import java.util.List;

/** Sorts a list of edges into rows by their lower vertex, and merges the repeats in each row. */
final class EdgeMerge {
  private final List<EdgeList.Block> blocks;
  private final Weights weights;
  private final boolean weighted;
  private final int vertices;
  private final int[] first;
  private final int[] higher;
  private final long[] weight;

  /** For each end of a pass, a number per vertex: a count, then a cursor, then a mark. */
  private final int[][] scratch;

  /** Where each run of rows ends once it is merged. Until they are joined, gaps follow the runs. */
  private final int[] runEnd;

  private EdgeMerge(EdgeList edges, TwoEnds ends) {
    blocks = edges.blocks();
    weights = edges.weights();
    weighted = weights != Weights.UNIT;
    vertices = edges.vertexCount();
    first = new int[vertices + 1];
    scratch = new int[ends.count()][];
    for (int end = 0; end < scratch.length; end++) {
      scratch[end] = new int[vertices];
    }
    runEnd = new int[vertices / VERTICES + 1];
    ends.pass(blocks.size(), 1, (end, block, to) -> count(blocks.get(block), scratch[end]));
    placeRows();
    higher = new int[first[vertices]];
    weight = new long[weighted ? higher.length : 0];
  }

  static EdgeRows merge(EdgeList edges, TwoEnds ends) {
    EdgeMerge merge = new EdgeMerge(edges, ends);
    ends.pass(merge.blocks.size(), 1, (end, block, to) -> merge.scatter(block, end));
    ends.pass(merge.vertices, VERTICES, merge::mergeRepeats);
    merge.joinRuns();
    if (merge.weighted) {
      merge.dropZeros();
    }
    return merge.rows();
  }

  private static void count(EdgeList.Block block, int[] counts) {
    int[] ends = block.ends;
    for (int i = 0; i < block.size; i++) {
      counts[ends[2 * i]]++;
    }
  }

  private void placeRows() {
    int[] front = scratch[FRONT];
    for (int u = 0; u < vertices; u++) {
      first[u + 1] = first[u] + front[u];
      front[u] = first[u];
      if (scratch.length > BACK) {
        first[u + 1] += scratch[BACK][u];
        scratch[BACK][u] = first[u + 1] - 1;
      }
    }
  }

  private void scatter(int index, int end) {
    EdgeList.Block block = blocks.get(index);
    int[] ends = block.ends;
    int[] next = scratch[end];
    int step = end == FRONT ? 1 : -1;
    for (int left = block.size, i = end == FRONT ? 0 : left - 1; left > 0; left--, i += step) {
      int edge = next[ends[2 * i]];
      next[ends[2 * i]] = edge + step;
      higher[edge] = ends[2 * i + 1];
      if (weighted) {
        weight[edge] = block.weights[i];
      }
    }
  }

  private void mergeRepeats(int end, int from, int to) {
    int kept = first[from];
    int edge = kept;
    for (int u = from; u < to; u++) {
      int rowEnd = first[u + 1];
      if (u > from) {
        first[u] = kept;
      }
      kept = mergeRow(edge, rowEnd, kept, scratch[end]);
      edge = rowEnd;
    }
    runEnd[from / VERTICES] = kept;
  }

  /**
   * Moves a row down to {@code start}, and returns where it then ends.
   *
   * @param last the last kept edge to each vertex, or any number if it has none in the row
   */
  private int mergeRow(int from, int to, int start, int[] last) {
    int kept = start;
    for (int edge = from; edge < to; edge++) {
      int v = higher[edge];
      int earlier = last[v];
      if (earlier < start || earlier >= kept || higher[earlier] != v) {
        if (weighted) {
          weight[kept] = weight[edge];
        }
        last[v] = kept;
        higher[kept++] = v;
      } else if (weighted) {
        weight[earlier] =
            weights == Weights.SUM ? plus(weight[earlier], weight[edge]) : weight[edge];
      }
    }
    return kept;
  }

  private void joinRuns() {
    int kept = 0;
    for (int from = 0; from < vertices; from += VERTICES) {
      int start = first[from];
      int length = runEnd[from / VERTICES] - start;
      if (start > kept) {
        System.arraycopy(higher, start, higher, kept, length);
        if (weighted) {
          System.arraycopy(weight, start, weight, kept, length);
        }
        for (int u = Math.min(vertices, from + VERTICES) - 1; u >= from; u--) {
          first[u] -= start - kept;
        }
      }
      kept += length;
    }
    first[vertices] = kept;
  }

  /** Also holds the total to its limit, so that no cut or degree can overflow later. */
  private void dropZeros() {
    long total = 0;
    int kept = 0;
    int edge = 0;
    for (int u = 1; u <= vertices; u++) {
      for (int end = first[u]; edge < end; edge++) {
        if (weight[edge] > 0) {
          total = plus(total, weight[edge]);
          weight[kept] = weight[edge];
          higher[kept++] = higher[edge];
        }
      }
      first[u] = kept;
    }
  }

  private EdgeRows rows() {
    int kept = first[vertices];
    if (kept < higher.length - higher.length / 4) {
      return new EdgeRows(
          first, Arrays.copyOf(higher, kept), Arrays.copyOf(weight, weighted ? kept : 0));
    }
    return new EdgeRows(first, higher, weight);
  }

  private static long plus(long a, long b) {
    if (a > Graph.MAX_TOTAL_CAPACITY - b) {
      throw new GraphTooLargeException(
          "the weights add up to more than "
              + Graph.MAX_TOTAL_CAPACITY
              + ", which is the most that 64 bits hold");
    }
    return a + b;
  }
}
