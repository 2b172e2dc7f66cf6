package dev.cuttree.formats.internal.graph;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.Decimals;
import java.util.Map;

/** Reads the Trivial Graph Format: an id and a label a line, a #, and then the edges. */
public final class TgfReader {
  private TgfReader() {}

  public static String read(Scan scan, EdgeSink sink) {
    Cursor text = scan.text;
    LabelledGraph graph = new LabelledGraph(scan, false);
    boolean edges = false;
    while (text.nextContent('\0')) {
      String id = text.word("an id");
      if (!edges && id.equals("#")) {
        edges = true;
      } else if (!edges) {
        graph.node(text.line(), id, text.restOfLine().strip());
      } else {
        String target = text.word("the edge's target");
        String label = text.restOfLine().strip();
        graph.edge(
            text.line(),
            id,
            target,
            Map.of(Decimals.isNumber(label) ? "weight" : "label", label),
            false);
      }
    }
    if (!edges) {
      throw text.error(
          "TGF needs a line with # between its nodes and its edges; for a row per edge say --format-in edges");
    }
    graph.into(sink);
    return "TGF";
  }
}
