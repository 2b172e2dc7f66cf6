package dev.cuttree.formats.internal.read;

import dev.cuttree.formats.internal.graph.DimacsReader;
import dev.cuttree.formats.internal.graph.GmlReader;
import dev.cuttree.formats.internal.graph.GraphMlReader;
import dev.cuttree.formats.internal.graph.MatrixMarketReader;
import dev.cuttree.formats.internal.graph.MetisReader;
import dev.cuttree.formats.internal.graph.PajekReader;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.table.TableReader;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.BadValueException;

/** Runs the reader of a file's format. */
public final class Readers {
  private Readers() {}

  public static void read(Scan scan, EdgeSink sink) {
    FileFormat given = scan.settings.format();
    try {
      scan.remarks.nameFormat(
          read(given != null ? given : FormatDetector.detect(scan), scan, sink));
    } catch (BadValueException e) {
      throw scan.text.error(e.reason());
    }
  }

  /** Each reader gives the name of the format that it found. */
  private static String read(FileFormat format, Scan scan, EdgeSink sink) {
    return switch (format) {
      case EDGES, CSV, TSV -> TableReader.read(scan, sink);
      case MTX -> MatrixMarketReader.read(scan, sink);
      case METIS -> MetisReader.read(scan, sink);
      case DIMACS -> DimacsReader.read(scan, sink);
      case PAJEK -> PajekReader.read(scan, sink);
      case GRAPHML -> GraphMlReader.read(scan, sink);
      case GML -> GmlReader.read(scan, sink);
    };
  }
}
