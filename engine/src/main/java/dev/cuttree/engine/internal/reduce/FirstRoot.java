package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.Rotation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.SplittableRandom;

/**
 * Chooses the root that the growing sink starts with. Any vertex would give an exact tree.
 *
 * <p>Mostly it is the one of highest degree. But in a web crawl, or around a farm of bots, the
 * greatest hubs are <i>enclosed</i>: their neighbours hardly link to anyone else. Such a root has
 * to be moved, by a flow that searches the whole graph while all others wait. Short random walks
 * tell for far less that a hub is enclosed, as they do not get away from it.
 */
final class FirstRoot {
  /** A smaller network is searched about as fast as it is walked. */
  private static final int FEWEST_ARCS = 1 << 18;

  private static final int CANDIDATES = 128;

  /** A candidate has at least so large a part of the highest degree. */
  private static final int DEGREE_PART = 8;

  private static final int WALKS = 64;
  private static final int STEPS = 12;
  private static final int ENOUGH_ESCAPES = WALKS / 8;

  private FirstRoot() {}

  /** Moves it to the front of a piece that is numbered by degree. */
  static void putFirst(Piece piece) {
    int root = choose(piece.network);
    if (root > 0) {
      Rotation.moveToFront(piece.network, root);
      Collections.rotate(IntArrayList.wrap(piece.label, root + 1), 1);
    }
  }

  /** Returns the first hub that is not enclosed, or 0. */
  private static int choose(Network network) {
    if (network.arcCount() < FEWEST_ARCS || network.isSparse()) {
      return 0;
    }
    long least = network.degree(0) / DEGREE_PART;
    int end = Math.min(CANDIDATES, network.vertexCount);
    for (int hub = 0; hub < end && network.degree(hub) >= least; hub++) {
      if (!isEnclosed(network, hub)) {
        return hub;
      }
    }
    return 0;
  }

  /** A lesser hub of the same enclosure does not get away from the earlier ones. */
  private static boolean isEnclosed(Network network, int hub) {
    SplittableRandom random = new SplittableRandom(hub);
    int escapes = 0;
    for (int walk = 0; walk < WALKS && escapes < ENOUGH_ESCAPES; walk++) {
      int before = hub;
      int v = hub;
      for (int step = 0; step < STEPS; step++) {
        before = v;
        v = network.head[network.firstArc[v] + random.nextInt(network.arcCount(v))];
      }
      escapes += isAway(network, before, hub) && isAway(network, v, hub) ? 1 : 0;
    }
    return escapes < ENOUGH_ESCAPES;
  }

  private static boolean isAway(Network network, int v, int hub) {
    return network.head[network.firstArc[v]] > hub;
  }
}
