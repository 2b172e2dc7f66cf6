package dev.cuttree.job.internal.publish;

import dev.cuttree.engine.TreeExcerpt;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.kafka.TreeChecksum;
import java.util.function.IntFunction;

/** Keeps a tree's checksum, at the cost of the rows that change. */
public final class Checksums {
  private final IntFunction<byte[]> names;
  private final TreeChecksum sum;

  private Checksums(IntFunction<byte[]> names, long start) {
    this.names = names;
    sum = new TreeChecksum(start);
  }

  /** The checksum of the newest tree, from all its rows. */
  public static long of(LiveTree tree) {
    Checksums checksum = new Checksums(tree.names(), 0);
    tree.whole().forEachRow(checksum::add);
    return checksum.sum.value();
  }

  /** The checksum of the newest tree, from that of the one before an update. */
  public static long after(TreeUpdate update, LiveTree tree, long previous) {
    Checksums checksum = new Checksums(tree.names(), previous);
    update.forEachRemovedVertex(vertex -> checksum.remove(update.before(), vertex));
    update.forEachChangedRow(
        (vertex, parent, weight) -> {
          checksum.remove(update.before(), vertex);
          checksum.add(vertex, parent, weight);
        });
    return checksum.sum.value();
  }

  private void add(int vertex, int parent, long weight) {
    sum.add(names.apply(vertex), parent < 0 ? null : names.apply(parent), weight);
  }

  /** Takes out the row that a vertex has in a tree, if it has one. */
  private void remove(TreeExcerpt excerpt, int vertex) {
    int index = excerpt.indexOf(vertex);
    if (index >= 0) {
      int parent = excerpt.tree().parent(index);
      sum.remove(
          names.apply(vertex),
          parent < 0 ? null : names.apply(excerpt.vertex(parent)),
          excerpt.tree().weight(index));
    }
  }
}
