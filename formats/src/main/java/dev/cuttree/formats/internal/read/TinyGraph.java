package dev.cuttree.formats.internal.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Source;
import java.io.ByteArrayInputStream;

/** An edge list of the commonest kind, read only for the sake of running the reader once. */
public final class TinyGraph {
  private static final String TEXT =
      "# FromNodeId\tToNodeId\n30\t20\n30\t40\n30\t10\n20\t40\n20\t10\n40\t10\n10\t50\n50\t60\n";

  private TinyGraph() {}

  public static EdgeList read() {
    Source source = new Source("", new ByteArrayInputStream(TEXT.getBytes(US_ASCII)), false);
    try (Cursor text = new Cursor(Source.unpack(source, null, null), null)) {
      Scan scan = new Scan(text, Settings.of(null), false);
      GraphCollector collector = new GraphCollector(scan);
      Readers.read(scan, collector);
      return collector.finish().edges();
    }
  }
}
