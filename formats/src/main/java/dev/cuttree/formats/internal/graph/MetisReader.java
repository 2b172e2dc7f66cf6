package dev.cuttree.formats.internal.graph;

import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.ReadException;
import it.unimi.dsi.fastutil.HashCommon;

/** Reads METIS: a line of neighbours per vertex. Each edge is listed twice and counts once. */
public final class MetisReader {
  private MetisReader() {}

  public static String read(Scan scan, EdgeSink sink) {
    try {
      readLists(scan, sink);
    } catch (ReadException e) {
      if (scan.settings.format() != null) {
        throw e;
      }
      throw new ReadException(
          e.getMessage()
              + " (read as METIS; for a row per edge say --format-in edges, for an adjacency list adjlist)",
          e);
    }
    return "METIS";
  }

  private static void readLists(Scan scan, EdgeSink sink) {
    Cursor text = scan.text;
    if (!text.nextContent('%')) {
      throw text.error("the line with the numbers of vertices and edges is missing");
    }
    int vertices = DeclaredCounts.vertices(text);
    long edges = text.number("the number of edges", 0, Long.MAX_VALUE);
    // Three flags in decimal digits: vertex sizes, vertex weights, edge weights.
    long flags = text.hasWord() ? text.number("the format code", 0, 111) : 0;
    long vertexWeights = text.hasWord() ? text.number("the number of vertex weights", 0, 1000) : 1;
    long leading = flags / 100 + (flags / 10 % 10 == 0 ? 0 : vertexWeights);
    boolean weights = flags % 10 != 0;
    sink.numberedVertices(vertices);
    scan.undirected = true;

    long vertex = 0;
    long found = 0;
    long unmatched = 0; // A sum of hashes, in which an edge's two listings cancel.
    while (text.nextLine()) {
      boolean filled = text.hasWord();
      if (text.peek() == '%' || (vertex == vertices && !filled)) {
        continue;
      } else if (++vertex > vertices) {
        throw text.error("more lines than the " + vertices + " vertices that the file declares");
      }
      for (int i = 0; i < leading; i++) {
        text.word("a vertex weight");
      }
      while (text.hasWord()) {
        long neighbour = text.number("a neighbour", 1, vertices);
        String weight = weights ? text.word("the edge's weight") : null;
        long pair = Math.min(vertex, neighbour) << 32 | Math.max(vertex, neighbour);
        long hash = HashCommon.murmurHash3(pair);
        if (weight != null && scan.weighted()) {
          hash *= 2L * scan.decimals.weight(weight).stripTrailingZeros().hashCode() + 1;
        }
        unmatched += Long.signum(neighbour - vertex) * hash;
        if (vertex <= neighbour) {
          sink.edge(vertex, neighbour, weight);
          found++;
        }
      }
    }
    // Editors drop the empty lines of isolated vertices at the end, so only the edges are counted.
    DeclaredCounts.check(text, "edges", edges, found);
    if (unmatched != 0) {
      throw text.error("some edge is not listed alike from both ends; is the file truncated?");
    }
    scan.remarks.noteWeights(weights);
  }
}
