package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;

/**
 * Merges parallel edges and contracts vertices with at most two neighbours, until none is left.
 *
 * <p>Each contraction can bring on the next, so a ladder or a path with edges to a hub is eaten up
 * from its ends, whatever its weights. Flows would cross the whole of it again and again. The
 * network is only read, so the result can be dropped where it does not pay.
 */
final class SeriesParallel {
  private static final int GONE = -1;

  /** In the graph's numbers. All else is in the network's. */
  final Contractions contractions = new Contractions();

  private final Network network;
  private final int[] vertexAt;

  /** How many neighbours each vertex has left, or {@link #GONE}. */
  private final int[] neighbours;

  /** The capacity that contractions have added between two vertices that are left. */
  private final Long2LongOpenHashMap added = new Long2LongOpenHashMap();

  /** Lists of the neighbours that the network lacks: each link is one, and the next link or 0. */
  private final IntArrayList links = IntArrayList.of(0);

  private final int[] firstLink;

  /** The neighbours of the vertex being contracted, the heavier first. */
  private int heavy;

  private int light;
  private long heavyCapacity;
  private long lightCapacity;

  /** Contracts all it can of a piece of real vertices. */
  SeriesParallel(Piece piece) {
    network = piece.network;
    vertexAt = piece.label;
    neighbours = new int[network.vertexCount];
    firstLink = new int[network.vertexCount];
    Arrays.setAll(neighbours, this::countNeighbours);
    EdgeRows.Visitor noter = this::note;
    IntArrayList waiting = new IntArrayList();
    for (int start = neighbours.length - 1; start >= 0; start--) {
      for (waiting.add(start); !waiting.isEmpty(); ) {
        int x = waiting.popInt();
        if (neighbours[x] == 1 || neighbours[x] == 2) {
          heavyCapacity = 0;
          forEachEdge(x, noter);
          contract(x);
          waiting.add(heavy);
          waiting.add(light);
        }
      }
    }
  }

  /** Merged edges have weights, which make flows dearer, so a few vertices are not worth it. */
  boolean pays() {
    return contractions.size() >= neighbours.length / 2;
  }

  /** Returns the edges that are left, in the numbers of a graph with so many vertices. */
  EdgeRows rest(int vertices) {
    int[] first = new int[vertices + 1];
    forEachEdge((u, v, capacity) -> first[u]++);
    for (int u = 0; u < vertices; u++) {
      first[u + 1] += first[u];
    }
    int[] higher = new int[first[vertices]];
    long[] capacities = new long[higher.length];
    forEachEdge(
        (u, v, capacity) -> {
          higher[--first[u]] = v;
          capacities[first[u]] = capacity;
        });
    return new EdgeRows(first, higher, capacities);
  }

  /** Hands over each edge that is left, in the graph's numbers and from its lower vertex. */
  private void forEachEdge(EdgeRows.Visitor visitor) {
    EdgeRows.Visitor once =
        (u, v, capacity) -> {
          if (vertexAt[u] < vertexAt[v]) {
            visitor.accept(vertexAt[u], vertexAt[v], capacity);
          }
        };
    for (int u = 0; u < neighbours.length; u++) {
      if (neighbours[u] != GONE) {
        forEachEdge(u, once);
      }
    }
  }

  /** Hands over one merged edge for each neighbour that a vertex has left. */
  private void forEachEdge(int u, EdgeRows.Visitor visitor) {
    for (int arc = network.firstArc[u], end = network.firstArc[u + 1]; arc < end; ) {
      int v = network.head[arc];
      long capacity = 0;
      while (arc < end && network.head[arc] == v) {
        capacity += network.capacity(arc++);
      }
      if (neighbours[v] != GONE) {
        visitor.accept(u, v, capacity + added.get(pair(u, v)));
      }
    }
    for (int link = firstLink[u]; link != 0; link = links.getInt(link + 1)) {
      int v = links.getInt(link);
      if (neighbours[v] != GONE) {
        visitor.accept(u, v, added.get(pair(u, v)));
      }
    }
  }

  private int countNeighbours(int v) {
    int count = 0;
    for (int first = network.firstArc[v], arc = first; arc < network.firstArc[v + 1]; arc++) {
      count += arc == first || network.head[arc] != network.head[arc - 1] ? 1 : 0;
    }
    return count;
  }

  private void note(int x, int neighbour, long capacity) {
    added.remove(pair(x, neighbour));
    if (capacity > heavyCapacity) {
      light = heavyCapacity > 0 ? heavy : neighbour;
      lightCapacity = heavyCapacity;
      heavy = neighbour;
      heavyCapacity = capacity;
    } else {
      light = neighbour;
      lightCapacity = capacity;
    }
  }

  private void contract(int x) {
    contractions.add(vertexAt[x], vertexAt[heavy], vertexAt[light], heavyCapacity, lightCapacity);
    neighbours[x] = GONE;
    if (heavy == light) {
      neighbours[heavy]--;
    } else if (added.addTo(pair(heavy, light), lightCapacity) > 0 || network.joins(heavy, light)) {
      neighbours[heavy]--;
      neighbours[light]--;
    } else {
      link(heavy, light);
      link(light, heavy);
    }
  }

  private void link(int u, int v) {
    links.add(v);
    links.add(firstLink[u]);
    firstLink[u] = links.size() - 2;
  }

  private static long pair(int u, int v) {
    return (long) Math.min(u, v) << Integer.SIZE | Math.max(u, v);
  }
}
