package dev.cuttree.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.formats.internal.graph.MetisReader;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Preamble;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first lines and, for METIS, which has no mark, from its name. */
final class FormatDetector {
  private static final Pattern XML = Pattern.compile("<(\\?xml|!--|!doctype|graphml|gexf|html).*");
  private static final Pattern JSON =
      Pattern.compile("[\\[{]\\s*([\\[{\"]|$)|\\[\\s*[(\\]]|\\{\\s*('|\\w+\\s*:)");
  private static final Pattern NUMPY =
      Pattern.compile("\\[\\[\\s*[\\d.]+\\s+[\\d.]|\\[\\[\\w[^\\[\\],]*\\]\\]\\s*[^\\s\\]]");
  private static final Pattern DOT =
      Pattern.compile(
          "(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*\"|[^\\s{\\[]+)?\\s*\\{(?!\\s*('|\"\\w+\":\\s))");
  private static final Pattern DL =
      Pattern.compile("dl[\\s,]+(n|nr|nm|format)(\\s*=|\\s+\\d+\\s[^:]*:)");
  private static final Pattern DIMACS = Pattern.compile("p\\s+[a-z]{2,}\\s+\\d+\\s+\\d+");
  private static final Pattern GML = Pattern.compile("(^|[\\s\"])graph\\s*\\[");
  private static final Pattern METIS_HEADER = Pattern.compile("\\d+(\\s+\\d+){1,3}");

  /** No edge list has more columns than source, target, weight and time without a header. */
  private static final int WIDEST_EDGE = 4;

  private FormatDetector() {}

  static FileFormat detect(Scan scan) {
    Settings settings = scan.settings;
    if (settings.delimiter() != null || settings.skipLines() > 0) {
      return FileFormat.EDGES;
    }
    String preview = scan.text.preview();
    String lower = preview.toLowerCase(Locale.ROOT).strip();
    List<String> lines =
        lower.lines().map(String::strip).filter(FormatDetector::isContent).toList();
    String first = lines.isEmpty() ? "" : lines.get(0);
    FileFormat named = withNamedFields(first, lower);
    if (named != null || settings.columns() != null) {
      return named != null ? named : FileFormat.EDGES;
    }
    if (lower.startsWith("%%matrixmarket") || lower.startsWith("%matrixmarket")) {
      return FileFormat.MTX;
    } else if (first.startsWith("*vertices")
        || first.startsWith("*network")
        || (lower.contains("*vertices") && isPajek(lines))) {
      return FileFormat.PAJEK;
    } else if (isDimacs(lines)) {
      return FileFormat.DIMACS;
    } else if (first.startsWith("dl") && DL.matcher(lower).lookingAt()) {
      return FileFormat.DL;
    } else if (scan.text.source().extension().equals("tgf")
        || (hasLoneHash(lower) && isTgf(lower))) {
      return FileFormat.TGF;
    }
    return switch (scan.text.source().extension()) {
      case "graph", "metis" ->
          METIS_HEADER.matcher(first).matches() ? FileFormat.METIS : FileFormat.EDGES;
      case "mtx" -> FileFormat.MTX;
      case "csv", "tsv", "edges", "edgelist", "adjlist", "sif" -> FileFormat.EDGES;
      default -> isMetis(scan, preview, lines) ? FileFormat.METIS : FileFormat.EDGES;
    };
  }

  /** The formats whose edges have attributes, which --columns may name. */
  private static @Nullable FileFormat withNamedFields(String first, String lower) {
    if (first.isEmpty() || Character.isDigit(first.charAt(0))) {
      return null;
    }
    if (XML.matcher(first).matches()) {
      return lower.contains("<gexf") && !lower.contains("<graphml")
          ? FileFormat.GEXF
          : FileFormat.GRAPHML;
    } else if (first.startsWith("nodedef>") || first.startsWith("edgedef>")) {
      return FileFormat.GDF;
    } else if (lower.contains("graph") && isDot(lower)) {
      return FileFormat.DOT;
    } else if (lower.contains("graph") && isGml(first, lower)) {
      return FileFormat.GML;
    }
    String line =
        first.startsWith("/") || first.startsWith("`")
            ? Preamble.skip(lower).lines().findFirst().orElse("").strip()
            : first;
    return JSON.matcher(line).lookingAt() && !NUMPY.matcher(line).lookingAt() && !isTable(line)
        ? FileFormat.JSON
        : null;
  }

  /** Whether a line that starts like an array goes on as a row: names may be lists, too. */
  private static boolean isTable(String first) {
    List<String> parts =
        first.startsWith("[\"") || first.startsWith("['") ? Literals.split(first, ' ') : null;
    return parts != null && parts.size() > 1;
  }

  private static boolean isDot(String lower) {
    return !lower.startsWith("```") && DOT.matcher(Preamble.skip(lower)).lookingAt();
  }

  /** Titles may stand above the first section. */
  private static boolean isPajek(List<String> lines) {
    return lines.stream().anyMatch(line -> line.matches("\\*vertices\\s+\\d+.*"));
  }

  /** Whether a line after the first may be a # alone. It spares most files the test for TGF. */
  private static boolean hasLoneHash(String text) {
    if (!text.contains("\n#") && !text.contains("\r#")) {
      return false;
    }
    for (int hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', hash + 1)) {
      int end = hash + 1;
      while (end < text.length()
          && !Cursor.isLineEnd(text.charAt(end))
          && Character.isWhitespace(text.charAt(end))) {
        end++;
      }
      if (end == text.length() || Cursor.isLineEnd(text.charAt(end))) {
        return true;
      }
    }
    return false;
  }

  /** Each id once, a line with # alone, and then lines that start with two of those ids. */
  private static boolean isTgf(String lower) {
    List<String[]> lines =
        lower
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.strip().split("\\s+", 3))
            .toList();
    Set<String> ids = new HashSet<>();
    while (ids.size() < lines.size() && !lines.get(ids.size())[0].startsWith("#")) {
      if (!ids.add(lines.get(ids.size())[0])) {
        return false;
      }
    }
    List<String[]> nodes = lines.subList(0, ids.size());
    List<String[]> edges = lines.subList(Math.min(ids.size() + 1, lines.size()), lines.size());
    // The edges of a cycle have each id once too, but their second words are ids and no labels.
    return !edges.isEmpty()
        && Arrays.equals(lines.get(ids.size()), new String[] {"#"})
        && nodes.stream()
            .anyMatch(node -> node.length == 1 || node[1].equals(node[0]) || !ids.contains(node[1]))
        && edges.stream()
            .allMatch(edge -> edge.length > 1 && ids.contains(edge[0]) && ids.contains(edge[1]));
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
    boolean whole = scan.text.isWhole(preview);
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
