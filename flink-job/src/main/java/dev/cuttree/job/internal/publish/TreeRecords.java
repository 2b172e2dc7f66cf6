package dev.cuttree.job.internal.publish;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.kafka.TreeChecksum;
import dev.cuttree.kafka.internal.input.InputJson;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Writes a version's tree as the chunks of the trees topic. The JSON is put together by hand from
 * the names' own bytes, since a large tree has millions of rows and is written on the way to every
 * snapshot.
 */
public final class TreeRecords {
  /** A chunk ends with the row that takes it past this size. */
  static final int CHUNK_BYTES = 512 * 1024;

  private static final byte[] NULL = "null".getBytes(US_ASCII);

  private final Version previous;
  private final Version next;
  private final BitSet changed = new BitSet();
  private final BitSet removed = new BitSet();
  private final TreeChecksum checksum;

  /**
   * The lists of one chunk, as JSON.
   *
   * @param end where the following chunk starts
   */
  private record Part(ByteWriter removed, ByteWriter rows, Cursor end) {}

  /** The next removed vertex and the next row to write, each -1 once there is none. */
  private record Cursor(int removed, int row) {}

  /** Compares two versions, and moves the checksum on by the rows that differ. */
  public TreeRecords(Version previous, long previousChecksum, Version next) {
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

  public static long checksumOf(Version version) {
    TreeChecksum checksum = new TreeChecksum();
    for (int v = 0; v < version.vertexCount(); v++) {
      checksum.add(version.utf8(v), parent(version, v), version.tree.weight(v));
    }
    return checksum.value();
  }

  public long checksum() {
    return checksum.value();
  }

  /**
   * Hands over the chunks. Each row repeats its parent's name, so a tree can be far larger than its
   * graph: what exceeds {@code keptBytes} is only measured here, and written again when asked for.
   */
  public void write(VersionId id, boolean full, long keptBytes, Consumer<Supplier<Envelope>> out) {
    if (full) {
      changed.set(0, next.vertexCount());
      removed.clear();
    }
    List<Supplier<Part>> parts = new ArrayList<>();
    Cursor at = new Cursor(removed.nextSetBit(0), changed.nextSetBit(0));
    long bytes = 0;
    do {
      Cursor from = at;
      Part part = partFrom(from);
      bytes += part.removed.array().length + (long) part.rows.array().length;
      parts.add(bytes <= keptBytes ? () -> part : () -> partFrom(from));
      at = part.end;
    } while (at.removed >= 0 || at.row >= 0);
    String start =
        "{\"graph\":%s,\"version\":%s,\"windowEnd\":\"%s\",\"kind\":%s,\"chunk\":"
            .formatted(
                InputJson.quote(id.graph()),
                id.version(),
                id.windowEnd(),
                full ? "\"full\"" : "\"delta\",\"base\":" + (id.version() - 1));
    for (int chunk = 0; chunk < parts.size(); chunk++) {
      String head = start + chunk + ",\"chunks\":" + parts.size() + ",\"checksum\":\"" + checksum;
      Supplier<Part> part = parts.get(chunk);
      out.accept(() -> new Envelope(id.graph(), Envelope.Kind.TREE, join(head, full, part.get())));
    }
  }

  private static byte[] join(String head, boolean full, Part part) {
    return ByteWriter.join(
        (head + (full ? "\"" : "\",\"removed\":[")).getBytes(UTF_8),
        part.removed.toArray(),
        (full ? ",\"rows\":[" : "],\"rows\":[").getBytes(US_ASCII),
        part.rows.toArray(),
        "]}".getBytes(US_ASCII));
  }

  private boolean hasSameRow(int v, int old, int[] before) {
    int parent = next.tree.parent(v);
    int oldParent = previous.tree.parent(old);
    return next.tree.weight(v) == previous.tree.weight(old)
        && (parent < 0 ? oldParent < 0 : oldParent >= 0 && before[parent] == oldParent);
  }

  private Part partFrom(Cursor from) {
    ByteWriter names = new ByteWriter();
    int gone = from.removed;
    for (; gone >= 0 && names.size() < CHUNK_BYTES; gone = removed.nextSetBit(gone + 1)) {
      writeName(previous.utf8(gone), nextItem(names));
    }
    ByteWriter rows = new ByteWriter();
    int v = from.row;
    for (; v >= 0 && names.size() + rows.size() < CHUNK_BYTES; v = changed.nextSetBit(v + 1)) {
      writeRow(v, nextItem(rows));
    }
    return new Part(names, rows, new Cursor(gone, v));
  }

  private static ByteWriter nextItem(ByteWriter list) {
    return list.size() == 0 ? list : list.put(',');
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
        out.put(InputJson.quote(new String(utf8, UTF_8)).getBytes(UTF_8));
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
