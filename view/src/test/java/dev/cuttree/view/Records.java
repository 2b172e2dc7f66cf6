package dev.cuttree.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeChecksum;
import dev.cuttree.kafka.TreeChunk;
import dev.cuttree.kafka.TreeChunk.Row;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

/** Records as the job writes them, of a graph in which ann and bo are joined by the version. */
final class Records {
  private Records() {}

  static Instant end(long version) {
    return Instant.ofEpochSecond(60 * version);
  }

  static byte[] snapshot(String graph, long version) {
    return snapshot(
        graph, version, List.of(new Snapshot.Level(0, 2), new Snapshot.Level(version, 1)));
  }

  static byte[] snapshot(String graph, long version, List<Snapshot.Level> levels) {
    return new Snapshot(
            graph,
            version,
            end(version - 1),
            end(version),
            1,
            3,
            1,
            2,
            0,
            0.5,
            levels,
            List.of(),
            false)
        .toJson();
  }

  static List<Row> rows(long version) {
    return List.of(
        new Row("ann", null, 0), new Row("bo", "ann", version), new Row("c+y", "ann", 0));
  }

  static byte[] tree(String graph, long version) {
    return tree(graph, version, rows(version));
  }

  static byte[] tree(String graph, long version, List<Row> rows) {
    return new TreeChunk(
            graph,
            version,
            end(version),
            TreeChunk.Kind.FULL,
            null,
            0,
            1,
            checksum(rows),
            null,
            rows)
        .toJson();
  }

  static byte[] delta(String graph, long version) {
    List<Row> rows = rows(version);
    return new TreeChunk(
            graph,
            version,
            end(version),
            TreeChunk.Kind.DELTA,
            version - 1,
            0,
            1,
            checksum(rows),
            List.of(),
            rows.subList(1, 2))
        .toJson();
  }

  static byte[] alert(String graph, long version, String message) {
    return new Alert(
            graph,
            version,
            end(version),
            Alert.Rule.WATCH,
            "w",
            Alert.State.RAISED,
            BigDecimal.ONE,
            BigDecimal.TEN,
            null,
            null,
            message,
            null)
        .toJson();
  }

  private static String checksum(List<Row> rows) {
    TreeChecksum checksum = new TreeChecksum();
    for (Row row : rows) {
      checksum.add(
          row.vertex().getBytes(UTF_8),
          row.parent() == null ? null : row.parent().getBytes(UTF_8),
          row.weight());
    }
    return checksum.toString();
  }

  static byte[] anHourLater(byte[] record) {
    return new String(record, UTF_8).replace("T00:", "T01:").getBytes(UTF_8);
  }
}
