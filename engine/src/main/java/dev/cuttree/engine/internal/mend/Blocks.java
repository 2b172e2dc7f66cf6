package dev.cuttree.engine.internal.mend;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The division of the vertices into blocks, and the blocks' ranks. The root is a block by itself,
 * above all others, and so is a vertex without edges, below them.
 *
 * <p>Blocks rank by level, and equal ones in a fixed, scattered order. A block's level is the
 * capacity that left it when its inside was last solved. Blocks are numbered like vertices, as
 * there are never more of them.
 */
final class Blocks {
  private static final int NONE = -1;

  final int root;

  private int[] blockOf = {};

  /** The members of a block form a ring. */
  private int[] next = {};

  private int[] previous = {};
  private int[] anyMember = {};
  private long[] level = {};
  private final IntArrayList unused = new IntArrayList();

  /** Starts with each vertex alone at level 0, in the block of its own number. */
  Blocks(int vertices, int root) {
    this.root = root;
    growTo(vertices);
    level[root] = Long.MAX_VALUE;
  }

  /** Among equal levels a sparse sample ranks first, then a denser one, as in a build. */
  static int sparseness(int block) {
    return Integer.numberOfLeadingZeros(HashCommon.murmurHash3(block) | 1);
  }

  /** Returns whether block a at one level ranks above block b at another. */
  static boolean outranks(int a, long levelOfA, int b, long levelOfB) {
    if (levelOfA != levelOfB) {
      return levelOfA > levelOfB;
    }
    int sparser = sparseness(a) - sparseness(b);
    return sparser == 0 ? a < b : sparser > 0;
  }

  void growTo(int vertices) {
    int before = blockOf.length;
    blockOf = Arrays.copyOf(blockOf, vertices);
    next = Arrays.copyOf(next, vertices);
    previous = Arrays.copyOf(previous, vertices);
    anyMember = Arrays.copyOf(anyMember, vertices);
    level = Arrays.copyOf(level, vertices);
    for (int v = before; v < vertices; v++) {
      blockOf[v] = v;
      next[v] = v;
      previous[v] = v;
      anyMember[v] = v;
    }
  }

  int of(int v) {
    return blockOf[v];
  }

  long level(int block) {
    return level[block];
  }

  long levelOfVertex(int v) {
    return level[blockOf[v]];
  }

  void setLevel(int block, long newLevel) {
    level[block] = newLevel;
  }

  /** Returns whether a block's flow may end at a vertex. */
  boolean isSink(int v, int block) {
    return outranks(blockOf[v], level[blockOf[v]], block, level[block]);
  }

  /** Returns whether as much of a block's flow must leave a vertex as arrives there. */
  boolean mustBalance(int v, int block) {
    return blockOf[v] != block && !isSink(v, block);
  }

  boolean isEmpty(int block) {
    return anyMember[block] == NONE;
  }

  /** Adds the members of a block that has any to a list. */
  void listMembers(int block, IntArrayList members) {
    int v = anyMember[block];
    do {
      members.add(v);
      v = next[v];
    } while (v != anyMember[block]);
  }

  /** Returns an empty block, which must be given a member next. */
  int open(long newLevel) {
    int block = unused.popInt();
    level[block] = newLevel;
    return block;
  }

  void move(int v, int to) {
    int from = blockOf[v];
    anyMember[from] = next[v] == v ? NONE : next[v];
    if (isEmpty(from)) {
      unused.push(from);
    }
    next[previous[v]] = next[v];
    previous[next[v]] = previous[v];
    blockOf[v] = to;
    if (isEmpty(to)) {
      anyMember[to] = v;
      next[v] = v;
      previous[v] = v;
    } else {
      next[v] = anyMember[to];
      previous[v] = previous[next[v]];
      next[previous[v]] = v;
      previous[next[v]] = v;
    }
  }
}
