package dev.cuttree.cli.internal.lines;

import dev.cuttree.internal.text.Words;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import java.util.List;
import java.util.Locale;

/** The output topics' records as one readable line each, harmless to a terminal. */
public final class RecordLines {
  private RecordLines() {}

  public static String of(Snapshot snapshot) {
    List<Snapshot.Level> levels = snapshot.distribution();
    Integer enclaves = snapshot.enclaves();
    return line(
        "%s  %s v%d  %d vertices, %d edges, %d %s, connectivity mean %.2f, max %d%s%s%s",
        snapshot.windowEnd(),
        snapshot.graph(),
        snapshot.version(),
        snapshot.vertices(),
        snapshot.edges(),
        snapshot.components(),
        Words.plural(snapshot.components(), "component", "components"),
        snapshot.meanConnectivity(),
        levels.isEmpty() ? 0 : levels.get(levels.size() - 1).k(),
        enclaves == null || enclaves == 0
            ? ""
            : ", " + Words.count(enclaves, "enclave", "enclaves"),
        snapshot.late() > 0 ? ", " + snapshot.late() + " late" : "",
        snapshot.windows() > 1 ? ", covering " + snapshot.windows() + " windows" : "");
  }

  public static String of(Alert alert) {
    return line(
        "%s  %s v%d  %s %s: %s",
        alert.windowEnd(),
        alert.graph(),
        alert.version(),
        alert.state() == Alert.State.RAISED ? "ALERT" : "cleared",
        alert.ruleName(),
        alert.message());
  }

  public static String of(Reject reject) {
    return line(
        "%s partition %d offset %d%s: %s: %s",
        reject.topic(),
        reject.partition(),
        reject.offset(),
        reject.edge() == null ? "" : " edge " + reject.edge(),
        reject.reason(),
        reject.payload());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String line(String format, Object... values) {
    return Words.oneLine(String.format(Locale.ROOT, format, values));
  }
}
