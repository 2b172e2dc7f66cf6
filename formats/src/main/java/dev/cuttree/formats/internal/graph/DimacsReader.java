package dev.cuttree.formats.internal.graph;

import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.text.Words;

/** Reads the DIMACS challenges' graphs, and PACE's, whose edges have no letter before them. */
public final class DimacsReader {
  private DimacsReader() {}

  public static String read(Scan scan, EdgeSink sink) {
    Cursor text = scan.text;
    if (!text.nextContent('c') || !text.word("p").equals("p")) {
      throw text.error("expected the problem line, such as 'p edge 5 7'");
    }
    boolean lowerBounds = text.word("the kind of problem").equals("min");
    int vertices = DeclaredCounts.vertices(text);
    long declared = text.number("the number of edges", 0, Long.MAX_VALUE);
    sink.numberedVertices(vertices);

    long found = 0;
    boolean weights = false;
    while (text.nextContent('c')) {
      scan.undirected = true;
      if (!Character.isDigit(text.peek())) {
        String kind = text.word("the kind of line");
        if (kind.equals("n") || kind.equals("v")) {
          continue;
        } else if (kind.equals("a")) {
          scan.remarks.noteDirected();
          scan.undirected = false;
        } else if (!kind.equals("e")) {
          throw text.error("expected a line of kind a, e, n or c, found " + Words.quote(kind));
        }
      }
      long u = text.number("a vertex", 1, vertices);
      long v = text.number("a vertex", 1, vertices);
      if (lowerBounds) {
        text.word("the lower bound");
      }
      weights |= text.hasWord();
      sink.edge(u, v, scan.weighted() && text.hasWord() ? text.word("a weight") : null);
      found++;
    }
    // Some of the colouring instances list each edge from both ends and declare it once.
    DeclaredCounts.check(text, "edges", found == 2 * declared ? found : declared, found);
    scan.remarks.noteWeights(weights);
    return "DIMACS";
  }
}
