package dev.cuttree.engine.internal.mend;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Each block's flow on the edges that do not touch it, and for each edge the blocks that use it. An
 * entry, one block's flow on one edge, takes about 20 bytes.
 *
 * <p>A block's flow is a hash table in one array, since a map object would outweigh the few entries
 * that most have. Cell 0 counts the entries. A slot is the edge plus 1, or 0 if free, and then the
 * flow along the edge's even arc, in one cell or two.
 */
final class Flows {
  /** Ends a list of users. */
  static final int NO_USER = 0;

  private static final int[] NO_FLOW = {0};

  private final int stride;
  private int[][] tables = new int[0][];
  private long entries;

  private int[] firstUser;

  /** A user is two cells: its block, and the next user of its edge. */
  private int[] users;

  /** For each edge, no less than the grade of any block that uses it. */
  private char[] topGrade;

  private IntUnaryOperator gradeOfBlock = block -> Character.MAX_VALUE;
  private int userBound = 2;
  private int freeUser = NO_USER;

  Flows(int blocks, int edges, boolean isWide) {
    stride = isWide ? 3 : 2;
    growTo(blocks);
    firstUser = new int[edges];
    topGrade = new char[edges];
    users = new int[2 * (edges / 2 + 1)];
  }

  /** Sets where the grades of new users come from. */
  void gradeBy(IntUnaryOperator grades) {
    gradeOfBlock = grades;
  }

  void growTo(int blocks) {
    int before = tables.length;
    tables = Arrays.copyOf(tables, blocks);
    Arrays.fill(tables, before, blocks, NO_FLOW);
  }

  /** Returns whether any flow on an edge of this capacity can be stored. */
  boolean holds(long capacity) {
    return stride == 3 || capacity <= Integer.MAX_VALUE;
  }

  long entries() {
    return entries;
  }

  int entries(int block) {
    return tables[block][0];
  }

  /** Returns a block's flow along an arc, which is negative if it runs the other way. */
  long along(int block, int arc) {
    int[] table = tables[block];
    if (table[0] == 0) {
      return 0;
    }
    long amount = amountAt(table, slotOf(table, (arc >> 1) + 1));
    return (arc & 1) == 0 ? amount : -amount;
  }

  /** Adds to a block's flow along an arc. */
  void push(int block, int arc, long amount) {
    if (amount == 0) {
      return;
    }
    if (3L * (entries(block) + 1) * stride > 2L * tables[block].length) {
      reserve(block, entries(block) + entries(block) / 4 + 1);
    }
    int[] table = tables[block];
    int edge = arc >> 1;
    int slot = slotOf(table, edge + 1);
    long sum = amountAt(table, slot) + ((arc & 1) == 0 ? amount : -amount);
    if (sum == 0) {
      vacate(table, slot);
      dropUser(edge, block);
      if (4L * table[0] * stride < table.length) {
        reserve(block, table[0]);
      }
      return;
    }
    if (table[slot] == 0) {
      table[slot] = edge + 1;
      table[0]++;
      addUser(edge, block);
    }
    table[slot + 1] = (int) sum;
    if (stride == 3) {
      table[slot + 2] = (int) (sum >> Integer.SIZE);
    }
  }

  /** Sizes a block's table for so many entries, which must be no fewer than it has. */
  void reserve(int block, int count) {
    int[] old = tables[block];
    int[] table = count == 0 ? NO_FLOW : new int[1 + stride * (count + (count + 1) / 2)];
    for (int slot = 1; slot < old.length; slot += stride) {
      if (old[slot] != 0) {
        System.arraycopy(old, slot, table, slotOf(table, old[slot]), stride);
        table[0]++;
      }
    }
    tables[block] = table;
  }

  /** Adds to a list one arc of each edge that a block's flow uses. */
  void listArcs(int block, IntArrayList arcs) {
    int[] table = tables[block];
    int listed = arcs.size();
    arcs.size(listed + table[0] + 1);
    int[] found = arcs.elements();
    for (int slot = 1; slot < table.length; slot += stride) {
      found[listed] = 2 * (table[slot] - 1);
      listed += Integer.signum(table[slot]);
    }
    arcs.size(listed);
  }

  void clear(int block) {
    int[] table = tables[block];
    for (int slot = 1; slot < table.length; slot += stride) {
      if (table[slot] != 0) {
        dropUser(table[slot] - 1, block);
      }
    }
    tables[block] = NO_FLOW;
  }

  /** Returns whether an arc's edge may have a user of this grade or a higher one. */
  boolean mayHaveUserFrom(int arc, char grade) {
    return arc >> 1 < topGrade.length && topGrade[arc >> 1] >= grade;
  }

  /** Notes the new grade of one of an edge's users. */
  void raiseTopGrade(int arc, char grade) {
    topGrade[arc >> 1] = (char) Math.max(topGrade[arc >> 1], grade);
  }

  /**
   * Lists the blocks that use some edges, with repeats. The lists are walked side by side and
   * without branching on what they hold, so that the processor can fetch from many at once.
   *
   * @param arcs overwritten
   */
  void listUsers(IntArrayList arcs, IntArrayList blocks) {
    int[] cursor = arcs.elements();
    int walking = 0;
    for (int i = 0; i < arcs.size(); i++) {
      cursor[walking] = firstUser[cursor[i] >> 1];
      walking += Integer.signum(cursor[walking]);
    }
    while (walking > 0) {
      int listed = blocks.size();
      int count = walking;
      blocks.size(listed + count);
      int[] found = blocks.elements();
      walking = 0;
      for (int i = 0; i < count; i++) {
        int next = nextUser(cursor[i]);
        found[listed + i] = blockOfUser(cursor[i]);
        cursor[walking] = next;
        walking += Integer.signum(next);
      }
    }
  }

  /** Returns the first in the list of those that use an arc's edge. */
  int firstUser(int arc) {
    return arc >> 1 < firstUser.length ? firstUser[arc >> 1] : NO_USER;
  }

  int nextUser(int user) {
    return users[user + 1];
  }

  int blockOfUser(int user) {
    return users[user];
  }

  private long amountAt(int[] table, int slot) {
    return stride == 2
        ? table[slot + 1]
        : (long) table[slot + 2] << Integer.SIZE | Integer.toUnsignedLong(table[slot + 1]);
  }

  private int home(int[] table, int key) {
    long slots = stride == 2 ? table.length >> 1 : table.length / 3;
    return 1 + stride * (int) ((Integer.toUnsignedLong(HashCommon.mix(key)) * slots) >>> 32);
  }

  private int after(int[] table, int slot) {
    return slot + stride == table.length ? 1 : slot + stride;
  }

  /** Returns the slot that has a key, or the free one where it belongs. */
  private int slotOf(int[] table, int key) {
    int slot = home(table, key);
    while (table[slot] != key && table[slot] != 0) {
      slot = after(table, slot);
    }
    return slot;
  }

  /** Frees a slot, and moves back the entries that could not be found past the gap. */
  private void vacate(int[] table, int slot) {
    int gap = slot;
    for (int at = after(table, gap); table[at] != 0; at = after(table, at)) {
      int home = home(table, table[at]);
      if (gap < at ? home <= gap || home > at : home <= gap && home > at) {
        System.arraycopy(table, at, table, gap, stride);
        gap = at;
      }
    }
    Arrays.fill(table, gap, gap + stride, 0);
    table[0]--;
  }

  private void addUser(int edge, int block) {
    if (edge >= firstUser.length) {
      firstUser = Arrays.copyOf(firstUser, DynamicGraph.roomFor(edge));
      topGrade = Arrays.copyOf(topGrade, firstUser.length);
    }
    int user = freeUser;
    if (user != NO_USER) {
      freeUser = nextUser(user);
    } else {
      user = userBound;
      userBound += 2;
      if (user == users.length) {
        users = Arrays.copyOf(users, DynamicGraph.roomFor(user) & ~1);
      }
    }
    raiseTopGrade(2 * edge, (char) gradeOfBlock.applyAsInt(block));
    users[user] = block;
    users[user + 1] = firstUser[edge];
    firstUser[edge] = user;
    entries++;
  }

  private void dropUser(int edge, int block) {
    int before = NO_USER;
    int user = firstUser[edge];
    for (; blockOfUser(user) != block; user = nextUser(user)) {
      before = user;
    }
    if (before == NO_USER) {
      firstUser[edge] = nextUser(user);
    } else {
      users[before + 1] = nextUser(user);
    }
    users[user + 1] = freeUser;
    freeUser = user;
    entries--;
  }
}
