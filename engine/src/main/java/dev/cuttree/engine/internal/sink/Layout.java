package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.Arrays;

/**
 * The numbering in which a pass's flows run. It decides how long they take, never what they find.
 *
 * <p>Mostly that is the piece's own, by degree, as flows go through the hubs. But in a large mesh
 * they go far, and each step would land in another part of memory. So they get a copy of it in
 * which neighbours have nearby numbers, called <i>places</i>.
 */
final class Layout {
  /** A smaller piece fits in the cache anyway. */
  private static final int SMALLEST_MESH = 1 << 14;

  /** A hub has more arcs than this. */
  private static final int HUB_ARCS = 32;

  /** Hubs have at most so large a part of a mesh's arcs. */
  private static final int HUB_PART = 16;

  /** Places are given out in patches of so many neighbours. */
  private static final int PATCH = 256;

  private static final int[] SAME = {};
  private static final int NONE = -1;

  /** The piece's network. */
  final Network original;

  /** The same by place. */
  final Network network;

  private final int[] place;
  private final int[] vertex;

  private Layout(Network original, Network network, int[] place, int[] vertex) {
    this.original = original;
    this.network = network;
    this.place = place;
    this.vertex = vertex;
  }

  static Layout of(Network network) {
    if (!isMesh(network)) {
      return new Layout(network, network, SAME, SAME);
    }
    int[] place = new int[network.vertexCount];
    int[] vertex = patches(network, place);
    int[] arcs = new int[vertex.length];
    Arrays.setAll(arcs, at -> network.arcCount(vertex[at]));
    NetworkBuilder builder = new NetworkBuilder(arcs, network.highestCapacity, TwoEnds.ONE);
    network.forEachEdge((u, v, capacity) -> builder.add(place[u], place[v], capacity));
    return new Layout(network, builder.build(), place, vertex);
  }

  /** Returns whether it is the piece's own numbering. */
  boolean isOwn() {
    return place.length == 0;
  }

  int place(int v) {
    return isOwn() ? v : place[v];
  }

  int vertex(int at) {
    return isOwn() ? at : vertex[at];
  }

  /** Turns ascending places into ascending vertices, and returns the same array. */
  int[] vertices(int[] places) {
    if (!isOwn()) {
      Arrays.setAll(places, i -> vertex[places[i]]);
      Arrays.sort(places);
    }
    return places;
  }

  private static boolean isMesh(Network network) {
    if (network.vertexCount < SMALLEST_MESH || !network.isSparse()) {
      return false;
    }
    int ofHubs = 0;
    for (int v = 0; v < network.vertexCount; v++) {
      ofHubs += network.arcCount(v) > HUB_ARCS ? network.arcCount(v) : 0;
    }
    return ofHubs <= network.arcCount() / HUB_PART;
  }

  /** Returns the vertices by place. Each patch grows from the rim of an earlier one, if it can. */
  private static int[] patches(Network network, int[] place) {
    int[] vertex = new int[place.length];
    Arrays.fill(place, NONE);
    int size = 0;
    for (int rim = 0, spare = 0; size < vertex.length; ) {
      int seed = rim < size ? freeNeighbour(network, vertex[rim], place) : spare++;
      if (seed == NONE) {
        rim++;
      } else if (place[seed] == NONE) {
        size = grow(network, seed, size, vertex, place);
      }
    }
    return vertex;
  }

  /** A hub is passed over, as its neighbours are not near each other. */
  private static int freeNeighbour(Network network, int v, int[] place) {
    int end = network.arcCount(v) > HUB_ARCS ? 0 : network.firstArc[v + 1];
    for (int arc = network.firstArc[v]; arc < end; arc++) {
      if (place[network.head[arc]] == NONE) {
        return network.head[arc];
      }
    }
    return NONE;
  }

  /** Gives a patch the places from {@code start} on, and returns where they end. */
  private static int grow(Network network, int seed, int start, int[] vertex, int[] place) {
    place[seed] = start;
    vertex[start] = seed;
    int size = start + 1;
    for (int at = start; at < size && size < start + PATCH; ) {
      int w = freeNeighbour(network, vertex[at], place);
      if (w == NONE) {
        at++;
      } else {
        place[w] = size;
        vertex[size++] = w;
      }
    }
    return size;
  }
}
