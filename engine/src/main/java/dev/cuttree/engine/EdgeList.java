package dev.cuttree.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Undirected edges as they arrive, repeats and self-loops included. {@link Graph#of} merges them.
 *
 * <p>An entry takes 8 bytes, or 16 where weights count. They are kept in blocks, so that growing
 * never copies the whole list. Not safe for use by several threads.
 */
public final class EdgeList {
  private static final int BLOCK_ENTRIES = 1 << 14;
  private static final int FIRST_ENTRIES = 16;

  /** A run of entries. Entry i joins {@code ends[2i]} to {@code ends[2i + 1]}, which is higher. */
  static final class Block {
    int[] ends;
    long[] weights;
    int size;

    private Block(int entries, boolean weighted) {
      ends = new int[2 * entries];
      weights = new long[weighted ? entries : 0];
    }
  }

  private final Weights weights;
  private final List<Block> blocks = new ArrayList<>();
  private Block last;
  private int vertexCount;
  private int size;

  /**
   * Starts an empty list.
   *
   * @param weights what the repeats of an edge mean
   */
  public EdgeList(Weights weights) {
    this.weights = Objects.requireNonNull(weights, "weights");
    last = new Block(FIRST_ENTRIES, weights != Weights.UNIT);
    blocks.add(last);
  }

  /** Adds an edge of weight 1. */
  public EdgeList add(int u, int v) {
    return add(u, v, 1);
  }

  /**
   * Adds an edge. A self-loop only makes its vertex exist.
   *
   * @throws IllegalArgumentException if a vertex is negative, or a weight that counts is
   * @throws GraphTooLargeException past {@link Graph#MAX_VERTICES} or {@link Graph#MAX_EDGES}
   */
  public EdgeList add(int u, int v, long weight) {
    int low = Math.min(u, v);
    int high = Math.max(u, v);
    boolean weighted = weights != Weights.UNIT;
    if (low < 0) {
      throw new IllegalArgumentException("vertex " + low + " is negative");
    }
    if (weighted && weight < 0) {
      throw new IllegalArgumentException("weight " + weight + " is negative");
    }
    if (size == Graph.MAX_EDGES) {
      throw new GraphTooLargeException(
          "the graph has more than " + Graph.MAX_EDGES + " edges, which is the engine's limit");
    }
    if (high >= vertexCount) {
      growTo(high + 1L);
    }
    size++;
    if (low == high) {
      return this;
    }
    if (2 * last.size == last.ends.length) {
      makeRoom(weighted);
    }
    Block block = last;
    block.ends[2 * block.size] = low;
    block.ends[2 * block.size + 1] = high;
    if (weighted) {
      block.weights[block.size] = weight;
    }
    block.size++;
    return this;
  }

  /**
   * Makes the vertices below {@code count} exist, whether or not an edge touches them.
   *
   * @throws GraphTooLargeException past {@link Graph#MAX_VERTICES}
   */
  public EdgeList declareVertices(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("vertex count " + count + " is negative");
    }
    growTo(Math.max(count, vertexCount));
    return this;
  }

  /** Forgets the edges and the vertices, and frees their memory. */
  public void clear() {
    blocks.clear();
    last = new Block(FIRST_ENTRIES, weights != Weights.UNIT);
    blocks.add(last);
    vertexCount = 0;
    size = 0;
  }

  /** Returns how many edges were added, repeats and self-loops included. */
  public int size() {
    return size;
  }

  /** Returns one more than the highest vertex added or declared. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns what the repeats of an edge mean in this list. */
  public Weights weights() {
    return weights;
  }

  List<Block> blocks() {
    return blocks;
  }

  private void growTo(long count) {
    if (count > Graph.MAX_VERTICES) {
      throw new GraphTooLargeException(
          "the graph has more than "
              + Graph.MAX_VERTICES
              + " vertices, which is the engine's limit");
    }
    vertexCount = (int) count;
  }

  private void makeRoom(boolean weighted) {
    if (last.size < BLOCK_ENTRIES) {
      last.ends = Arrays.copyOf(last.ends, 2 * last.ends.length);
      last.weights = Arrays.copyOf(last.weights, 2 * last.weights.length);
    } else {
      last = new Block(BLOCK_ENTRIES, weighted);
      blocks.add(last);
    }
  }
}
