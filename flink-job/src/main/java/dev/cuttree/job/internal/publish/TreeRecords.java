package dev.cuttree.job.internal.publish;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.kafka.internal.input.InputJson;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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

  private final IntFunction<byte[]> names;
  private final boolean full;
  private final long checksum;
  private final IntArrayList removed = new IntArrayList();

  // The rows to write.
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final LongArrayList weights = new LongArrayList();

  /**
   * The lists of one chunk, as JSON.
   *
   * @param end where the following chunk starts
   */
  private record Part(ByteWriter removed, ByteWriter rows, Cursor end) {}

  /** The places of the next removed vertex and the next row to write. */
  private record Cursor(int removed, int row) {}

  private TreeRecords(IntFunction<byte[]> names, boolean full, long checksum) {
    this.names = names;
    this.full = full;
    this.checksum = checksum;
  }

  /** All rows of the newest tree, which has this checksum. */
  public static TreeRecords full(LiveTree tree, long checksum) {
    TreeRecords records = new TreeRecords(tree.names(), true, checksum);
    tree.whole().forEachRow(records::add);
    return records;
  }

  /** What an update changed in the newest tree, which has this checksum. */
  public static TreeRecords delta(LiveTree tree, TreeUpdate update, long checksum) {
    TreeRecords records = new TreeRecords(tree.names(), false, checksum);
    update.forEachRemovedVertex(records.removed::add);
    update.forEachChangedRow(records::add);
    return records;
  }

  private void add(int vertex, int parent, long weight) {
    vertices.add(vertex);
    parents.add(parent);
    weights.add(weight);
  }

  /**
   * Hands over the chunks. Each row repeats its parent's name, so a tree can be far larger than its
   * graph: what exceeds {@code keptBytes} is only measured here, and written again when asked for.
   */
  public void write(VersionId id, long keptBytes, Consumer<Supplier<Envelope>> out) {
    List<Supplier<Part>> parts = new ArrayList<>();
    Cursor at = new Cursor(0, 0);
    long bytes = 0;
    do {
      Cursor from = at;
      Part part = partFrom(from);
      bytes += part.removed.array().length + (long) part.rows.array().length;
      parts.add(bytes <= keptBytes ? () -> part : () -> partFrom(from));
      at = part.end;
    } while (at.removed < removed.size() || at.row < vertices.size());
    String hex = HexFormat.of().toHexDigits(checksum);
    String start =
        "{\"graph\":"
            + InputJson.quote(id.graph())
            + (",\"version\":" + id.version())
            + (",\"windowEnd\":\"" + id.windowEnd())
            + (full
                ? "\",\"kind\":\"full\""
                : "\",\"kind\":\"delta\",\"base\":" + (id.version() - 1))
            + ",\"chunk\":";
    for (int chunk = 0; chunk < parts.size(); chunk++) {
      String head = start + chunk + ",\"chunks\":" + parts.size() + ",\"checksum\":\"" + hex;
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

  private Part partFrom(Cursor from) {
    ByteWriter gone = new ByteWriter();
    int next = from.removed;
    for (; next < removed.size() && gone.size() < CHUNK_BYTES; next++) {
      writeName(names.apply(removed.getInt(next)), nextItem(gone));
    }
    ByteWriter rows = new ByteWriter();
    int row = from.row;
    for (; row < vertices.size() && gone.size() + rows.size() < CHUNK_BYTES; row++) {
      writeRow(row, nextItem(rows));
    }
    return new Part(gone, rows, new Cursor(next, row));
  }

  private static ByteWriter nextItem(ByteWriter list) {
    return list.size() == 0 ? list : list.put(',');
  }

  private void writeRow(int row, ByteWriter out) {
    writeName(names.apply(vertices.getInt(row)), out.put('['));
    out.put(',');
    if (parents.getInt(row) < 0) {
      out.put(NULL);
    } else {
      writeName(names.apply(parents.getInt(row)), out);
    }
    out.put(',').decimal(weights.getLong(row)).put(']');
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
}
