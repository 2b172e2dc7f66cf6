package dev.cuttree.engine.internal.thin;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Separates a piece along the light edges of a tree over groups of its vertices. What the heavier
 * edges hold together becomes a part, in which each light edge's far side is a contracted vertex.
 */
final class TreeSplit {
  /** An edge is copied into each part on its way through the tree, up to so often on average. */
  private static final int MOST_COPIES = 4;

  private final Piece piece;
  private final int[] group;

  /** The part of each group. Parts are numbered from the root down, parents first. */
  private final int[] partOf;

  private final int[] parent;
  private final long[] weight;
  private int parts;

  /** Where each part's vertices start in one numbering of all, and where its real ones do. */
  private final int[] start;

  private final int[] firstReal;

  /** The numbers of each vertex of the piece, and of each part in its parent. */
  private final int[] ofVertex;

  private final int[] inParent;
  private long copiesLeft;

  private TreeSplit(Piece piece, int[] group, Forest groups, long heavy) {
    this.piece = piece;
    this.group = group;
    int count = groups.parent.length;
    partOf = new int[count];
    parent = new int[count];
    weight = new long[count];
    for (int g : groups.parentsFirst()) {
      if (groups.parent[g] >= 0 && groups.weight[g] >= heavy) {
        partOf[g] = partOf[groups.parent[g]];
      } else {
        parent[parts] = groups.parent[g] < 0 ? 0 : partOf[groups.parent[g]];
        weight[parts] = groups.weight[g];
        partOf[g] = parts++;
      }
    }
    start = new int[parts + 1];
    firstReal = new int[parts];
    ofVertex = new int[group.length];
    inParent = new int[parts];
  }

  /**
   * Returns the parts, or none if there would be just one, or too many edges between them.
   *
   * @param group each real vertex's group; the contracted ones must have no edges
   */
  static List<Piece> split(
      Piece piece, int[] group, Forest groups, long heavy, TreeEdges tree, BuildTracker tracker) {
    TreeSplit split = new TreeSplit(piece, group, groups, heavy);
    if (split.parts == 1) {
      return List.of();
    }
    split.number();
    int[] arcs = new int[split.start[split.parts]];
    split.route(
        (u, v, capacity) -> {
          arcs[u]++;
          arcs[v]++;
        });
    if (split.copiesLeft < 0) {
      return List.of();
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, piece.network.highestCapacity, TwoEnds.ONE);
    split.route(builder::add);
    Network all = builder.build();
    tracker.worked(all.arcCount());
    tracker.found(split.parts - 1);
    return split.slice(all, split.labels(tree));
  }

  /** A part starts with the vertex for its parent, or with the piece's own contracted ones. */
  private void number() {
    Arrays.fill(firstReal, 1);
    firstReal[0] = piece.firstReal();
    for (int part = 1; part < parts; part++) {
      inParent[part] = firstReal[parent[part]]++;
    }
    int[] size = firstReal.clone();
    for (int v = piece.firstReal(); v < group.length; v++) {
      ofVertex[v] = size[partOf[group[v]]]++;
    }
    for (int part = 0; part < parts; part++) {
      start[part + 1] = start[part] + size[part];
      inParent[part] += start[parent[part]];
    }
    for (int v = piece.firstReal(); v < group.length; v++) {
      ofVertex[v] += start[partOf[group[v]]];
    }
  }

  /** Hands over each edge's stretch in every part that it crosses. */
  private void route(EdgeRows.Visitor visitor) {
    long edges = piece.network.arcCount() / 2;
    copiesLeft = Math.min(MOST_COPIES * edges, EdgeRows.MAX_EDGES - edges);
    piece.network.forEachEdge(
        (u, v, capacity) -> {
          int a = partOf[group[u]];
          int b = partOf[group[v]];
          int inA = ofVertex[u];
          int inB = ofVertex[v];
          while (a != b && copiesLeft-- > 0) {
            if (a > b) {
              visitor.accept(inA, start[a], capacity);
              inA = inParent[a];
              a = parent[a];
            } else {
              visitor.accept(inB, start[b], capacity);
              inB = inParent[b];
              b = parent[b];
            }
          }
          visitor.accept(inA, inB, capacity);
        });
  }

  /** Adds the light edges to the tree, with open ends. */
  private int[] labels(TreeEdges tree) {
    int[] label = Arrays.copyOf(piece.label, start[parts]);
    for (int v = piece.firstReal(); v < group.length; v++) {
      label[ofVertex[v]] = piece.label[v];
    }
    for (int part = 1, edge = tree.reserve(parts - 1); part < parts; part++, edge++) {
      tree.weigh(edge, weight[part]);
      label[start[part]] = TreeEdges.sourceEnd(edge);
      label[inParent[part]] = TreeEdges.sinkEnd(edge);
    }
    return label;
  }

  private List<Piece> slice(Network all, int[] label) {
    List<Piece> pieces = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      Network network = all.slice(start[part], start[part + 1]);
      int[] labels = Arrays.copyOfRange(label, start[part], start[part + 1]);
      pieces.add(new Piece(network, labels, firstReal[part], true));
    }
    return pieces;
  }
}
