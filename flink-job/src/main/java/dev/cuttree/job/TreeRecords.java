package dev.cuttree.job;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.kafka.TreeChecksum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes a version's tree as the chunks of the trees topic. The JSON is put together by hand from
 * the names' own bytes, since a large tree has millions of rows and is written on the way to every
 * snapshot.
 */
final class TreeRecords {
  /** A chunk ends with the row that takes it past this size. */
  static final int CHUNK_BYTES = 512 * 1024;

  private static final byte[] NULL = "null".getBytes(US_ASCII);

  private final Version previous;
  private final Version next;
  private final BitSet changed = new BitSet();
  private final BitSet removed = new BitSet();
  private final TreeChecksum checksum;

  private final List<byte[]> removedParts = new ArrayList<>();
  private final List<byte[]> rowParts = new ArrayList<>();
  private final ByteWriter removedPart = new ByteWriter();
  private final ByteWriter rowsPart = new ByteWriter();

  /** Compares two versions, and moves the checksum on by the rows that differ. */
  TreeRecords(Version previous, long previousChecksum, Version next) {
    this.previous = previous;
    this.next = next;
    checksum = new TreeChecksum(previousChecksum);
    int[] before = next.verticesIn(previous);
    removed.set(0, previous.vertexCount());
    for (int v = 0; v < before.length; v++) {
      int old = before[v];
      if (old >= 0) {
        removed.clear(old);
        if (hasSameRow(v, old, before)) {
          continue;
        }
        checksum.remove(previous.utf8(old), parent(previous, old), previous.tree.weight(old));
      }
      changed.set(v);
      checksum.add(next.utf8(v), parent(next, v), next.tree.weight(v));
    }
    removed.stream()
        .forEach(
            v -> checksum.remove(previous.utf8(v), parent(previous, v), previous.tree.weight(v)));
  }

  static long checksumOf(Version version) {
    TreeChecksum checksum = new TreeChecksum();
    for (int v = 0; v < version.vertexCount(); v++) {
      checksum.add(version.utf8(v), parent(version, v), version.tree.weight(v));
    }
    return checksum.value();
  }

  long checksum() {
    return checksum.value();
  }

  void write(Stamp stamp, boolean full, Consumer<Envelope> out) {
    if (full) {
      changed.set(0, next.vertexCount());
      removed.clear();
    }
    for (int v = removed.nextSetBit(0); v >= 0; v = removed.nextSetBit(v + 1)) {
      writeName(previous.utf8(v), nextItem(removedPart));
    }
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      writeRow(v, nextItem(rowsPart));
    }
    endChunk();
    String start =
        "{\"graph\":%s,\"version\":%s,\"windowEnd\":\"%s\",\"kind\":%s,\"chunk\":"
            .formatted(
                Text.json(stamp.graph()),
                stamp.version(),
                stamp.windowEnd(),
                full ? "\"full\"" : "\"delta\",\"base\":" + (stamp.version() - 1));
    int chunks = rowParts.size();
    for (int chunk = 0; chunk < chunks; chunk++) {
      String head = start + chunk + ",\"chunks\":" + chunks + ",\"checksum\":\"" + checksum;
      byte[] record =
          ByteWriter.join(
              (head + (full ? "\"" : "\",\"removed\":[")).getBytes(UTF_8),
              removedParts.get(chunk),
              (full ? ",\"rows\":[" : "],\"rows\":[").getBytes(US_ASCII),
              rowParts.get(chunk),
              "]}".getBytes(US_ASCII));
      out.accept(new Envelope(stamp.graph(), Envelope.Kind.TREE, record));
    }
  }

  private boolean hasSameRow(int v, int old, int[] before) {
    int parent = next.tree.parent(v);
    int oldParent = previous.tree.parent(old);
    return next.tree.weight(v) == previous.tree.weight(old)
        && (parent < 0 ? oldParent < 0 : oldParent >= 0 && before[parent] == oldParent);
  }

  private ByteWriter nextItem(ByteWriter part) {
    if (removedPart.size() + rowsPart.size() >= CHUNK_BYTES) {
      endChunk();
    }
    return part.size() == 0 ? part : part.put(',');
  }

  private void endChunk() {
    removedParts.add(removedPart.toArray());
    rowParts.add(rowsPart.toArray());
    removedPart.clear();
    rowsPart.clear();
  }

  private void writeRow(int v, ByteWriter out) {
    writeName(next.utf8(v), out.put('['));
    out.put(',');
    if (next.tree.parent(v) < 0) {
      out.put(NULL);
    } else {
      writeName(parent(next, v), out);
    }
    writeNumber(next.tree.weight(v), out.put(','));
    out.put(']');
  }

  private static void writeNumber(long number, ByteWriter out) {
    if (number >= 10) {
      writeNumber(number / 10, out);
    }
    out.put('0' + (int) (number % 10));
  }

  private static void writeName(byte[] utf8, ByteWriter out) {
    for (byte b : utf8) {
      if ((b >= 0 && b < ' ') || b == '"' || b == '\\') {
        out.put(Text.json(new String(utf8, UTF_8)).getBytes(UTF_8));
        return;
      }
    }
    out.put('"').put(utf8).put('"');
  }

  /** The parent's name, which is empty for the root. */
  private static byte[] parent(Version version, int vertex) {
    int parent = version.tree.parent(vertex);
    return parent < 0 ? new byte[0] : version.utf8(parent);
  }
}
