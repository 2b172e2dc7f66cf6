package dev.cuttree.engine.internal.tally;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.Dendrogram;
import dev.cuttree.engine.TreeExcerpt;
import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A piece of the dendrogram that hangs directly on a community of the root, and is large enough to
 * be an enclave. It lies within one subtree, so an excerpt shows all about it but for one thing:
 * whether a sibling is larger.
 */
final class Limb {
  /** Ascending. */
  final int[] members;

  /** The connectivity between its members and the root. */
  final long attachment;

  final long cohesion;

  /** The enclaves within it, which depend on nothing else. */
  final List<Enclave> inner = new ArrayList<>();

  /** Whether it counts as an enclave itself at present. */
  boolean isEnclave;

  private int listed;

  private Limb(int size, long attachment, long cohesion) {
    members = new int[size];
    this.attachment = attachment;
    this.cohesion = cohesion;
  }

  /** Returns the limbs of an excerpt, in the caller's numbers. */
  static List<Limb> allOf(TreeExcerpt excerpt, EnclaveFinder finder) {
    CutTree tree = excerpt.tree();
    Dendrogram dendrogram = tree.dendrogram();
    int leaves = tree.vertexCount();
    boolean[] holdsRoot = new boolean[dendrogram.nodeCount()];
    long[] cohesion = new long[dendrogram.nodeCount()];
    Limb[] limbOf = new Limb[dendrogram.nodeCount()];
    List<Limb> limbs = new ArrayList<>();
    for (int node = 0; node < dendrogram.nodeCount(); node++) {
      holdsRoot[node] = node == tree.root();
      if (node >= leaves && dendrogram.size(node) >= finder.size()) {
        cohesion[node] = dendrogram.level(node);
      }
      for (int i = 0; i < dendrogram.childCount(node); i++) {
        holdsRoot[node] |= holdsRoot[dendrogram.child(node, i)];
        cohesion[node] = Math.max(cohesion[node], cohesion[dendrogram.child(node, i)]);
      }
      for (int i = 0; holdsRoot[node] && i < dendrogram.childCount(node); i++) {
        int child = dendrogram.child(node, i);
        if (cohesion[child] > 0 && !holdsRoot[child]) {
          limbOf[child] = new Limb(dendrogram.size(child), dendrogram.level(node), cohesion[child]);
          limbs.add(limbOf[child]);
        }
      }
    }
    for (int node = dendrogram.root(); node >= leaves; node--) {
      for (int i = 0; limbOf[node] != null && i < dendrogram.childCount(node); i++) {
        limbOf[dendrogram.child(node, i)] = limbOf[node];
      }
    }
    for (int v = 0; v < leaves; v++) {
      if (limbOf[v] != null) {
        limbOf[v].members[limbOf[v].listed++] = excerpt.vertex(v);
      }
    }
    for (Enclave enclave : finder.find(dendrogram)) {
      Limb limb = limbOf[enclave.outsider()];
      if (limb != null && enclave.attachment() > limb.attachment) {
        limb.inner.add(
            new Enclave(
                named(enclave.members(), excerpt),
                enclave.attachment(),
                enclave.cohesion(),
                excerpt.vertex(enclave.outsider())));
      }
    }
    return limbs;
  }

  int size() {
    return members.length;
  }

  /** Returns the lowest member, which no other limb has. */
  int first() {
    return members[0];
  }

  private static int[] named(int[] indexes, TreeExcerpt excerpt) {
    return Arrays.stream(indexes).map(excerpt::vertex).toArray();
  }
}
