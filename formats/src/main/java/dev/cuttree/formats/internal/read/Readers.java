package dev.cuttree.formats.internal.read;

import dev.cuttree.formats.internal.graph.DimacsReader;
import dev.cuttree.formats.internal.graph.DlReader;
import dev.cuttree.formats.internal.graph.DotReader;
import dev.cuttree.formats.internal.graph.GdfReader;
import dev.cuttree.formats.internal.graph.GexfReader;
import dev.cuttree.formats.internal.graph.GmlReader;
import dev.cuttree.formats.internal.graph.GraphMlReader;
import dev.cuttree.formats.internal.graph.MatrixMarketReader;
import dev.cuttree.formats.internal.graph.MetisReader;
import dev.cuttree.formats.internal.graph.PajekReader;
import dev.cuttree.formats.internal.graph.TgfReader;
import dev.cuttree.formats.internal.json.JsonReader;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.sheet.WorkbookReader;
import dev.cuttree.formats.internal.source.Parts;
import dev.cuttree.formats.internal.table.TableReader;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.BadValueException;

/** Runs the reader of a file's format. */
public final class Readers {
  private Readers() {}

  public static void read(Scan scan, EdgeSink sink) {
    FileFormat given = scan.settings.format();
    Parts workbook = scan.text.source().parts();
    try {
      scan.remarks.nameFormat(
          workbook != null
              ? WorkbookReader.read(scan, workbook, sink)
              : read(given != null ? given : FormatDetector.detect(scan), scan, sink));
    } catch (BadValueException e) {
      throw scan.text.error(e.reason());
    }
  }

  /** Each reader gives the name of the format that it found. */
  private static String read(FileFormat format, Scan scan, EdgeSink sink) {
    return switch (format) {
      case EDGES, CSV, TSV, ADJLIST, MATRIX, SIF, TRANSPOSED -> TableReader.read(scan, sink);
      case MTX -> MatrixMarketReader.read(scan, sink);
      case METIS -> MetisReader.read(scan, sink);
      case DIMACS -> DimacsReader.read(scan, sink);
      case PAJEK -> PajekReader.read(scan, sink);
      case GRAPHML -> GraphMlReader.read(scan, sink);
      case GML -> GmlReader.read(scan, sink);
      case GEXF -> GexfReader.read(scan, sink);
      case JSON -> JsonReader.read(scan, sink);
      case DOT -> DotReader.read(scan, sink);
      case DL -> DlReader.read(scan, sink);
      case TGF -> TgfReader.read(scan, sink);
      case GDF -> GdfReader.read(scan, sink);
    };
  }
}
