package dev.cuttree.kafka;

import dev.cuttree.engine.CutTree;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A version whose chunks are still arriving: the base's rows, edited by those seen so far. */
final class TreeDraft {
  private final TreeChunk head;
  private final @Nullable TreeVersion base;
  private final List<String> names = new ArrayList<>();
  private final List<@Nullable String> parents = new ArrayList<>();
  private final LongArrayList weights = new LongArrayList();
  private final BitSet removed = new BitSet();
  private final Object2IntMap<String> rowOf;
  private final TreeChecksum checksum;
  private int nextChunk;

  /** Starts from {@code base} for a delta, and from nothing for a full tree. */
  TreeDraft(TreeChunk head, @Nullable TreeVersion base) {
    this.head = head;
    this.base = base;
    if (base == null) {
      rowOf = new Object2IntOpenHashMap<>();
      checksum = new TreeChecksum();
      return;
    }
    rowOf = new Object2IntOpenHashMap<>(base.numbers());
    checksum = new TreeChecksum(base.checksum());
    names.addAll(base.names());
    for (int v = 0; v < names.size(); v++) {
      int parent = base.tree().parent(v);
      parents.add(parent < 0 ? null : names.get(parent));
      weights.add(parent < 0 ? 0 : base.tree().weight(v));
    }
  }

  long version() {
    return head.version();
  }

  boolean continuesWith(TreeChunk chunk) {
    return chunk.version() == head.version()
        && chunk.chunk() == nextChunk
        && chunk.chunks() == head.chunks()
        && chunk.checksum().equals(head.checksum());
  }

  /** Applies the next chunk, and tells whether it was the last. */
  boolean add(TreeChunk chunk) {
    if (chunk.removed() != null) {
      chunk.removed().forEach(this::remove);
    }
    chunk.rows().forEach(this::put);
    return ++nextChunk == head.chunks();
  }

  /**
   * The finished version.
   *
   * @throws IllegalArgumentException if the rows are not the tree that the checksum describes
   */
  TreeVersion finish() {
    if (!checksum.toString().equals(head.checksum())) {
      throw new IllegalArgumentException("its rows do not match its checksum");
    }
    List<String> kept = new ArrayList<>(rowOf.size());
    for (int row = removed.nextClearBit(0); row < names.size(); row = nextRow(row)) {
      if (row != kept.size()) {
        rowOf.put(names.get(row), kept.size());
      }
      kept.add(names.get(row));
    }
    int[] parent = new int[kept.size()];
    long[] weight = new long[kept.size()];
    for (int v = 0, row = removed.nextClearBit(0); v < parent.length; v++, row = nextRow(row)) {
      String name = parents.get(row);
      parent[v] = name == null ? -1 : rowOf.getOrDefault(name, -1);
      if (name != null && parent[v] < 0) {
        throw new IllegalArgumentException("the parent '" + name + "' has no row");
      }
      weight[v] = weights.getLong(row);
    }
    CutTree tree = CutTree.of(parent, weight);
    // Readers that retain many versions pay for the names once while the vertices stay the same.
    return base != null && base.names().equals(kept)
        ? new TreeVersion(head, base.names(), base.numbers(), tree, checksum.value())
        : new TreeVersion(head, Collections.unmodifiableList(kept), rowOf, tree, checksum.value());
  }

  private int nextRow(int row) {
    return removed.nextClearBit(row + 1);
  }

  private void remove(String vertex) {
    int row = rowOf.getOrDefault(vertex, -1);
    if (row >= 0) {
      discount(row);
      removed.set(row);
      rowOf.removeInt(vertex);
    }
  }

  private void put(TreeChunk.Row row) {
    int at = rowOf.getOrDefault(row.vertex(), -1);
    if (at < 0) {
      rowOf.put(row.vertex(), names.size());
      names.add(row.vertex());
      parents.add(row.parent());
      weights.add(row.weight());
    } else {
      discount(at);
      parents.set(at, row.parent());
      weights.set(at, row.weight());
    }
    checksum.add(utf8(row.vertex()), utf8(row.parent()), row.weight());
  }

  private void discount(int row) {
    checksum.remove(utf8(names.get(row)), utf8(parents.get(row)), weights.getLong(row));
  }

  private static byte[] utf8(@Nullable String name) {
    return name == null ? new byte[0] : name.getBytes(StandardCharsets.UTF_8);
  }
}
