package dev.cuttree.kafka;

import dev.cuttree.kafka.internal.tree.Link;
import dev.cuttree.kafka.internal.tree.SharedTree;
import dev.cuttree.kafka.internal.tree.TreeEdit;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A version whose chunks are still arriving: the base's rows, edited by those seen so far. */
final class TreeDraft {
  private final TreeChunk head;
  private final TreeEdit edit;
  private final TreeChecksum checksum;
  private int nextChunk;

  /** Starts from {@code base} for a delta, and from nothing for a full tree. */
  TreeDraft(TreeChunk head, @Nullable TreeVersion base) {
    this.head = head;
    edit = new TreeEdit(base == null ? SharedTree.empty() : base.rows());
    checksum = new TreeChecksum(base == null ? 0 : base.checksum());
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
      chunk.removed().forEach(vertex -> discount(vertex, edit.put(vertex, null)));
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
    return new TreeVersion(head, edit.finish(), checksum.value());
  }

  private void put(TreeChunk.Row row) {
    Link link = new Link(row.parent(), row.parent() == null ? 0 : row.weight());
    discount(row.vertex(), edit.put(row.vertex(), link));
    checksum.add(utf8(row.vertex()), utf8(row.parent()), row.weight());
  }

  private void discount(String vertex, @Nullable Link link) {
    if (link != null) {
      checksum.remove(utf8(vertex), utf8(link.parent()), link.weight());
    }
  }

  private static byte[] utf8(@Nullable String name) {
    return name == null ? new byte[0] : name.getBytes(StandardCharsets.UTF_8);
  }
}
