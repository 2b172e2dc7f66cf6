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
 *
 * <p>A <em>grade</em> is a rank rounded to two bytes: a higher grade is a higher rank, and only
 * equal ones need a closer look. Each vertex has its block's, so that most comparisons read one
 * number from an array that stays in the cache.
 */
final class Blocks {
  private static final int NONE = -1;

  /** Below this, a grade has room for the whole level and the sparseness. */
  private static final int EXACT_LEVELS = 1 << 10;

  final int root;

  private int[] blockOf = {};

  /** The members of a block form a ring. */
  private int[] next = {};

  private int[] previous = {};
  private int[] anyMember = {};
  private long[] level = {};
  private char[] grade = {};
  private char[] gradeOfVertex = {};
  private final IntArrayList unused = new IntArrayList();

  /** Starts with each vertex alone at level 0, in the block of its own number. */
  Blocks(int vertices, int root) {
    this.root = root;
    growTo(vertices);
    setLevel(root, Long.MAX_VALUE);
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

  /** Returns the grade that a block has at a level. */
  static char gradeAt(int block, long level) {
    if (level < EXACT_LEVELS) {
      return (char) (level << 5 | sparseness(block));
    }
    // The upper half has the exponent, of which there are 54, and nine bits of the mantissa.
    int above = Float.floatToRawIntBits((float) level) - Float.floatToRawIntBits(EXACT_LEVELS);
    return (char) ((EXACT_LEVELS << 5) + (above >> 14));
  }

  void growTo(int vertices) {
    int before = blockOf.length;
    blockOf = Arrays.copyOf(blockOf, vertices);
    next = Arrays.copyOf(next, vertices);
    previous = Arrays.copyOf(previous, vertices);
    anyMember = Arrays.copyOf(anyMember, vertices);
    level = Arrays.copyOf(level, vertices);
    grade = Arrays.copyOf(grade, vertices);
    gradeOfVertex = Arrays.copyOf(gradeOfVertex, vertices);
    for (int v = before; v < vertices; v++) {
      grade[v] = gradeAt(v, 0);
      gradeOfVertex[v] = grade[v];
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

  char grade(int block) {
    return grade[block];
  }

  char gradeOfVertex(int v) {
    return gradeOfVertex[v];
  }

  /** Sets the level of a block that has members. */
  void setLevel(int block, long newLevel) {
    level[block] = newLevel;
    grade[block] = gradeAt(block, newLevel);
    int v = anyMember[block];
    do {
      gradeOfVertex[v] = grade[block];
      v = next[v];
    } while (v != anyMember[block]);
  }

  boolean holds(int block, int v) {
    return gradeOfVertex[v] == grade[block] && blockOf[v] == block;
  }

  /** Returns whether a block's flow may end at a vertex. */
  boolean isSink(int v, int block) {
    return gradeOfVertex[v] == grade[block]
        ? outranks(blockOf[v], level[blockOf[v]], block, level[block])
        : gradeOfVertex[v] > grade[block];
  }

  /** Returns whether as much of a block's flow must leave a vertex as arrives there. */
  boolean mustBalance(int v, int block) {
    return !holds(block, v) && !isSink(v, block);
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
    grade[block] = gradeAt(block, newLevel);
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
    gradeOfVertex[v] = grade[to];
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
