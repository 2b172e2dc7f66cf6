package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.layout.MatrixShape;
import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.table.MatrixReader;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads UCINET's DL with one mode and one matrix: as a full matrix, an edge list or a node list.
 */
public final class DlReader {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|([^\\s,]+)");
  private static final Pattern SECTION =
      Pattern.compile("(?i)((?:(?:row|col\\w*|matrix|level)\\s+)?labels)\\s*:|data\\s*:");

  private final Scan scan;
  private final Cursor text;
  private final List<String> labels = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private boolean embedded;
  private int size;

  private DlReader(Scan scan) {
    this.scan = scan;
    text = scan.text;
  }

  public static String read(Scan scan, EdgeSink sink) {
    new DlReader(scan).read(sink);
    return "UCINET DL";
  }

  private void read(EdgeSink sink) {
    String header = readHeader();
    String format = setting(header, "format", "fullmatrix");
    long vertices = Decimals.digits(setting(header, "n", ""));
    if (vertices < 0
        || !setting(header, "nm", "1").equals("1")
        || header.contains("absent")
        || !format.matches("fullmatrix|fm|edgelist1|el1|nodelist1|nl1")) {
      throw text.error(
          "of UCINET DL, one matrix with n= is read, in the format fullmatrix, edgelist1 or nodelist1; export it as one of those");
    }
    size = DeclaredCounts.fitting(text, vertices);
    embedded = header.contains("embedded");
    if (scan.settings.ids() && !embedded) {
      labels.clear();
    }
    if (!labels.isEmpty()) {
      DeclaredCounts.check(text, "labels", size, labels.size());
    }
    if (format.startsWith("f")) {
      readMatrix(sink);
    } else {
      readLists(sink, format.startsWith("e"));
    }
  }

  /** Reads up to "data:", keeps the labels, and gives the rest in lower case. */
  private String readHeader() {
    StringBuilder header = new StringBuilder();
    String section = "";
    while (header.length() < Cursor.MAX_LINE && text.nextContent('\0')) {
      String line = text.restOfLine();
      Matcher next = SECTION.matcher(line);
      for (int at = 0; at >= 0; ) {
        boolean found = next.find();
        String part = line.substring(at, found ? next.start() : line.length());
        if (section.isEmpty() || part.matches("(?i)\\s*(labels embedded|format\\s*=.*)\\s*")) {
          header.append(' ').append(part);
        } else if (section.matches("(row\\s+)?labels")) {
          labels.addAll(split(part));
        }
        if (found && next.group(1) == null) {
          words.addAll(split(line.substring(next.end())));
          return header.toString().toLowerCase(Locale.ROOT);
        }
        section = found ? next.group(1).toLowerCase(Locale.ROOT) : section;
        at = found ? next.end() : -1;
      }
    }
    throw text.error(
        "UCINET DL needs a line with 'data:'; for a row per edge say --format-in edges");
  }

  private static String setting(String header, String name, String otherwise) {
    Matcher setting = Pattern.compile("\\b" + name + "[\\s=,]+(\\w+)").matcher(header);
    return setting.find() ? setting.group(1) : otherwise;
  }

  private static List<String> split(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) != null ? 1 : 2))
        .toList();
  }

  /** The next words, on however many lines they stand. */
  private List<String> take(int count) {
    while (words.size() < count && text.nextContent('\0')) {
      words.addAll(split(text.restOfLine()));
    }
    if (words.size() < count) {
      throw text.error("the matrix ends early; is the file truncated?");
    }
    List<String> taken = List.copyOf(words.subList(0, count));
    words.subList(0, count).clear();
    return taken;
  }

  private void readMatrix(EdgeSink sink) {
    List<String> columns = embedded ? take(size) : labels;
    MatrixReader matrix = new MatrixReader(scan);
    for (int row = 0; row < size; row++) {
      String label = embedded ? take(1).get(0) : null;
      List<String> cells = take(size);
      matrix.addRow(text.line(), label, cells);
    }
    if (!words.isEmpty() || text.nextContent('\0')) {
      throw text.error("more values than the matrix has cells");
    }
    matrix.into(sink, columns);
  }

  private void readLists(EdgeSink sink, boolean edges) {
    if (labels.isEmpty() && !embedded) {
      sink.numberedVertices(size);
    }
    labels.forEach(sink::vertex);
    boolean weights = false;
    while (!words.isEmpty() || text.nextContent('\0')) {
      List<String> row = words.isEmpty() ? split(text.restOfLine()) : take(words.size());
      if (row.isEmpty()) {
        continue;
      }
      String u = name(row.get(0));
      String weight = edges && row.size() > 2 ? row.get(2) : null;
      weights |= weight != null;
      sink.vertex(u);
      for (String other : row.subList(1, edges ? Math.min(2, row.size()) : row.size())) {
        sink.vertex(name(other));
        if (weight == null || !MatrixShape.isZero(weight)) {
          sink.edge(new RawEdge(text.line(), u, name(other), weight));
        }
      }
    }
    scan.remarks.noteWeights(weights);
  }

  private String name(String word) {
    long number = Decimals.digits(word);
    if (embedded ? word.isEmpty() : number < 1 || number > size) {
      throw text.error(
          "a vertex must be from 1 to "
              + size
              + ", not "
              + quote(word)
              + ", unless the header says 'labels embedded'");
    }
    return embedded || labels.isEmpty() ? word : labels.get((int) number - 1);
  }
}
