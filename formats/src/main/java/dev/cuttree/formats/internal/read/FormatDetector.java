package dev.cuttree.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.formats.internal.graph.MetisReader;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import java.io.ByteArrayInputStream;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first lines and, for METIS, which has no mark, from its name. */
final class FormatDetector {
  private static final Pattern XML = Pattern.compile("<(\\?xml|!--|!doctype|graphml|gexf|html).*");
  private static final Pattern JSON = Pattern.compile("[\\[{]\\s*([\\[{\"].*)?");
  private static final Pattern DIMACS = Pattern.compile("p\\s+[a-z]{2,}\\s+\\d+\\s+\\d+");
  private static final Pattern GML = Pattern.compile("(^|[\\s\"])graph\\s*\\[");
  private static final Pattern METIS_HEADER = Pattern.compile("\\d+(\\s+\\d+){1,3}");

  /** No edge list has more columns than source, target, weight and time without a header. */
  private static final int WIDEST_EDGE = 4;

  private FormatDetector() {}

  static FileFormat detect(Scan scan) {
    Settings settings = scan.settings;
    if (settings.columns() != null || settings.delimiter() != null || settings.skipLines() > 0) {
      return FileFormat.EDGES;
    }
    String preview = scan.text.preview();
    String lower = preview.toLowerCase(Locale.ROOT).strip();
    List<String> lines =
        lower.lines().map(String::strip).filter(FormatDetector::isContent).toList();
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (lower.startsWith("%%matrixmarket") || lower.startsWith("%matrixmarket")) {
      return FileFormat.MTX;
    } else if (XML.matcher(first).matches()) {
      return FileFormat.GRAPHML;
    } else if (first.startsWith("*vertices") || first.startsWith("*network")) {
      return FileFormat.PAJEK;
    } else if (isDimacs(lines)) {
      return FileFormat.DIMACS;
    } else if (lower.contains("graph") && isGml(first, lower)) {
      return FileFormat.GML;
    } else if (JSON.matcher(first).matches() || first.matches("(strict )?(di)?graph\\b.*\\{.*")) {
      throw scan.text.error(
          "JSON and DOT are not read; export CSV, GraphML or GML, or say --format-in edges");
    }
    return switch (scan.text.source().extension()) {
      case "graph", "metis" ->
          METIS_HEADER.matcher(first).matches() ? FileFormat.METIS : FileFormat.EDGES;
      case "mtx" -> FileFormat.MTX;
      case "csv", "tsv", "edges", "edgelist" -> FileFormat.EDGES;
      default -> isMetis(scan, preview, lines) ? FileFormat.METIS : FileFormat.EDGES;
    };
  }

  private static boolean isContent(String line) {
    return !line.isEmpty() && line.charAt(0) != '%' && line.charAt(0) != '#';
  }

  private static boolean isDimacs(List<String> lines) {
    for (String line : lines) {
      if (line.charAt(0) != 'c') {
        return DIMACS.matcher(line).matches();
      }
    }
    return false;
  }

  private static boolean isGml(String first, String preview) {
    return (first.startsWith("graph") || first.startsWith("creator") || first.startsWith("version"))
        && GML.matcher(preview).find();
  }

  private static boolean isMetis(Scan scan, String preview, List<String> lines) {
    if (lines.size() < 2 || !METIS_HEADER.matcher(lines.get(0)).matches()) {
      return false;
    }
    IntSummaryStatistics widths = new IntSummaryStatistics();
    for (String line : lines.subList(1, lines.size())) {
      int width = wholeNumbers(line);
      if (width == 0) {
        return false;
      }
      widths.accept(width);
    }
    boolean whole = scan.text.fitsPreview();
    boolean even = widths.getMin() == widths.getMax();
    if (whole && readsAsMetis(preview)) {
      if (even && widths.getMin() == wholeNumbers(lines.get(0))) {
        throw scan.text.error(
            "this is valid both as METIS and as an edge list;"
                + " say which with --format-in metis or edges");
      }
      return true;
    }
    if (Decimals.digits(lines.get(0).replaceFirst("\\s.*", "")) < widths.getCount()) {
      return false; // More lines than there would be vertices.
    }
    // Lists of neighbours must not pass for edges with extra columns. The reader checks the rest.
    return widths.getMax() > WIDEST_EDGE
        ? !even || widths.getMax() != wholeNumbers(lines.get(0))
        : !whole && widths.getMax() - widths.getMin() >= 2;
  }

  /** How many whole numbers a stripped line has, or 0 if it has anything else. */
  private static int wholeNumbers(String line) {
    int count = 1;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (Cursor.isBlank(c)) {
        count += Cursor.isBlank(line.charAt(i - 1)) ? 0 : 1;
      } else if (c < '0' || c > '9') {
        return 0;
      }
    }
    return count;
  }

  private static boolean readsAsMetis(String whole) {
    Source copy = new Source("", new ByteArrayInputStream(whole.getBytes(UTF_8)), false);
    try (Cursor text = new Cursor(copy, UTF_8)) {
      MetisReader.read(new Scan(text, Settings.of(FileFormat.METIS), false), new Discard());
      return true;
    } catch (ReadException | BadValueException e) {
      return false;
    }
  }

  private static final class Discard implements EdgeSink {
    @Override
    public void edge(long u, long v, @Nullable String weight) {}

    @Override
    public void edge(RawEdge edge) {}
  }
}
