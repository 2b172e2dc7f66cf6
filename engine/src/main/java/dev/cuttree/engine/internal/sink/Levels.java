package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.Piece;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pass has found so far, shared by its threads.
 *
 * <p>A vertex's <i>level</i> is its connectivity to the root, or 0 while that is unknown. A side
 * counts as contracted, so its vertices take its value. A level is set once, so a stale one merely
 * makes a flow longer. Sides never cross, and may arrive in any order: one whose source an earlier
 * source's side holds lies within that side, and {@link SideContraction} drops it.
 */
final class Levels {
  private static final VarHandle LEVELS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int FREE = Integer.MAX_VALUE;
  private static final int NO_TURN = Integer.MAX_VALUE;

  /** By place in the layout. */
  final long[] level;

  /** The earliest source whose side holds each vertex, or {@link #FREE}. */
  private final int[] heldBy;

  /** By source. */
  private final @Nullable Side[] sides;

  private final Piece piece;
  private final Layout layout;
  private final List<Side> deferred = new ArrayList<>();
  private boolean hasSides;
  private boolean defersLargeSides;
  private int root;

  /** The sources after this one will be forgotten. */
  private volatile int lastWanted = NO_TURN;

  /** The earliest source of a deferred side. */
  private volatile int lastDue = Integer.MAX_VALUE;

  Levels(Piece piece, Layout layout) {
    this.piece = piece;
    this.layout = layout;
    level = new long[piece.network.vertexCount];
    heldBy = new int[level.length];
    sides = new Side[level.length];
    reset();
  }

  int root() {
    return root;
  }

  /** Returns whether a vertex is left to a later pass, since an earlier source's side holds it. */
  boolean waits(int v) {
    return heldBy[v] < v;
  }

  /** Returns whether a source's cut would be dropped, so that its flow can be given up. */
  boolean isMoot(int v) {
    return v > lastWanted || waits(v);
  }

  /** Returns whether any side holds a vertex, if a level of that side has been seen. */
  boolean isHeld(int v) {
    VarHandle.acquireFence();
    return heldBy[v] != FREE;
  }

  /** Returns a threshold that no side around a held vertex reaches. */
  synchronized long above(int v) {
    return level[layout.place(v)] + 1;
  }

  /** Returns a side that holds a vertex, if any does. */
  synchronized @Nullable Side sideAround(int v) {
    return heldBy[v] == FREE ? null : sides[heldBy[v]];
  }

  void addLeaf(int v, long degree) {
    LEVELS.setOpaque(level, layout.place(v), degree);
  }

  /** Adds a side. One that holds the root only takes effect in {@link #rewind}. */
  synchronized void add(Side side) {
    sides[side.source()] = side;
    hasSides = true;
    if (defersLargeSides && side.vertices().length > level.length / 2) {
      deferred.add(side);
      lastDue = Math.min(lastDue, side.source());
    } else if (!side.holdsRoot()) {
      mark(side);
    }
  }

  /**
   * From now on, a side with most of the piece waits for {@link #admitDeferred}. It would leave the
   * earlier sources within it no sink but the root, so those should be taken first.
   */
  void deferLargeSides() {
    defersLargeSides = true;
  }

  /** Returns whether a source comes before those of all deferred sides. */
  boolean isDue(int v) {
    return v < lastDue;
  }

  /**
   * Lets deferred sides take effect, and returns whether there were any. No thread may be at work.
   */
  boolean admitDeferred() {
    boolean any = !deferred.isEmpty();
    deferred.forEach(this::mark);
    deferred.clear();
    lastDue = Integer.MAX_VALUE;
    return any;
  }

  /** Notes that the pass may change its course at a source, unless it does at an earlier one. */
  synchronized void turnAt(int source) {
    lastWanted = Math.min(lastWanted, source);
  }

  boolean hasTurn() {
    return lastWanted != NO_TURN;
  }

  int turn() {
    return lastWanted;
  }

  /** Forgets the turn, and what was found from sources after one. No thread may be at work. */
  void rewind(int last) {
    lastWanted = NO_TURN;
    Arrays.fill(sides, last + 1, sides.length, null);
    reset();
    for (int v = root + 1; v <= last; v++) {
      if (waits(v)) {
        continue;
      }
      Side side = sides[v];
      if (side == null) {
        addLeaf(v, piece.network.degree(v));
      } else {
        mark(side);
      }
    }
  }

  /** Counts the sides of the sources between the root and another. No thread may be at work. */
  int sidesBefore(int end) {
    int count = 0;
    for (int v = root + 1; v < end; v++) {
      count += sides[v] != null && !waits(v) ? 1 : 0;
    }
    return count;
  }

  /** Returns a source's side, or null if it has none. No thread may be at work. */
  @Nullable Side sideOf(int source) {
    return sides[source];
  }

  boolean hasSides() {
    return hasSides;
  }

  private void reset() {
    root = piece.firstReal();
    Arrays.fill(level, 0);
    for (int c = 0; c < root && piece.isAnchored; c++) {
      level[layout.place(c)] = piece.network.degree(c);
    }
    level[layout.place(root)] = Long.MAX_VALUE;
    Arrays.fill(heldBy, FREE);
  }

  private void mark(Side side) {
    for (int v : side.vertices()) {
      heldBy[v] = Math.min(heldBy[v], side.source());
    }
    VarHandle.releaseFence();
    for (int v : side.vertices()) {
      if (level[layout.place(v)] == 0 || side.holdsRoot()) {
        LEVELS.setOpaque(level, layout.place(v), side.value());
      }
    }
    if (side.holdsRoot()) {
      root = side.source();
      level[layout.place(root)] = Long.MAX_VALUE;
    }
  }
}
