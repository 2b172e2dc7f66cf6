package dev.cuttree.engine.internal.mend;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A breadth-first search's vertices, each with the arc that links it towards a start. */
final class Frontier {
  /** The vertices in the order they were reached. */
  final IntArrayList reached = new IntArrayList();

  private final IntArrayList links = new IntArrayList();

  /**
   * A vertex's place in {@code reached} plus {@code base}. Lower ones are from earlier searches.
   */
  private int[] place = {};

  private int base = 1;
  private int expanded;

  void clear(int vertices) {
    base += reached.size();
    if (place.length < vertices || base > Integer.MAX_VALUE / 2) {
      place = new int[vertices];
      base = 1;
    }
    reached.clear();
    links.clear();
    expanded = 0;
  }

  boolean contains(int v) {
    return place[v] >= base;
  }

  /** Adds a vertex, with {@link DynamicGraph#NO_ARC} if it is a start. */
  void add(int v, int link) {
    place[v] = base + reached.size();
    reached.add(v);
    links.add(link);
  }

  int link(int v) {
    return links.getInt(place[v] - base);
  }

  boolean hasNext() {
    return expanded < reached.size();
  }

  int peek() {
    return reached.getInt(expanded);
  }

  int next() {
    return reached.getInt(expanded++);
  }
}
