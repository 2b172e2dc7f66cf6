package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.Decimals;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a Pajek network: its vertices, then edges and arcs as rows, lists or a matrix. */
public final class PajekReader {
  private final Scan scan;
  private final Cursor text;
  private final LabelledGraph graph;
  private final Long2ObjectMap<String> labels = new Long2ObjectOpenHashMap<>();
  private int vertices = -1;

  /** In a two-mode network, how many vertices the first mode has; otherwise 0. */
  private long firstMode;

  private long cell;
  private boolean undirected;

  private PajekReader(Scan scan) {
    this.scan = scan;
    text = scan.text;
    graph = new LabelledGraph(scan, false);
  }

  public static String read(Scan scan, EdgeSink sink) {
    new PajekReader(scan).read(sink);
    return "Pajek";
  }

  private void read(EdgeSink sink) {
    String section = "";
    while (text.nextContent('%')) {
      if (text.peek() == '/') {
        continue;
      } else if (text.peek() == '*') {
        endSection(section);
        section = startSection(section);
        continue;
      }
      switch (section) {
        case "*vertices" -> readVertex();
        case "*edges", "*arcs" -> edge(firstVertex(), vertex(), text.hasWord() ? weight() : null);
        case "*edgeslist", "*arcslist" -> readList();
        case "*matrix" -> readCells();
        // A title, or the content of a section that holds no edges.
        default -> text.restOfLine();
      }
    }
    endSection(section);
    if (vertices < 0) {
      throw text.error("the *Vertices line is missing");
    }
    if (labels.isEmpty()) {
      sink.numberedVertices(vertices);
    }
    for (long id = 1; id <= vertices; id++) {
      graph.node(text.line(), String.valueOf(id), labels.get(id));
    }
    graph.into(sink);
  }

  private String startSection(String previous) {
    String section = text.word("a section").toLowerCase(Locale.ROOT).replaceFirst(":.*", "");
    switch (section) {
      case "*network", "*vertices" -> {
        if (section.equals("*vertices") && previous.equals("*partition")) {
          return previous;
        } else if (vertices >= 0) {
          throw text.error("a second network; a file may hold only one");
        } else if (section.equals("*vertices")) {
          vertices = DeclaredCounts.vertices(text);
          firstMode = text.hasWord() ? text.number("the first mode's size", 0, vertices) : 0;
        }
      }
      case "*partition", "*vector", "*permutation", "*cluster" -> {
        return "*partition";
      }
      case "*arcs", "*arcslist", "*matrix" -> scan.remarks.noteDirected();
      case "*edges", "*edgeslist" -> {}
      default -> {
        if (section.matches("\\*(edge|arc|matri|vert|link).*")) {
          throw text.error("an unknown section, " + quote(section));
        }
        scan.remarks.note("the section " + quote(section) + " skipped");
        return "*other";
      }
    }
    undirected = section.startsWith("*edges") || firstMode > 0;
    if (vertices < 0 && !section.equals("*network")) {
      throw text.error("the *Vertices line must come first");
    }
    return section;
  }

  private void endSection(String section) {
    if (section.equals("*matrix")) {
      long rows = firstMode > 0 ? firstMode : vertices;
      DeclaredCounts.check(text, "matrix cells", rows * (vertices - firstMode), cell);
      cell = 0;
    }
  }

  /** In a network of several relations, a line may start with the number of its own, as in "2:". */
  private long firstVertex() {
    String word = text.word("a vertex");
    long vertex = Decimals.digits(word);
    if (word.endsWith(":")) {
      return vertex();
    }
    if (vertex < 1 || vertex > vertices) {
      throw text.error("expected a vertex from 1 to " + vertices + ", found " + quote(word));
    }
    return vertex;
  }

  private long vertex() {
    return text.number("a vertex", 1, vertices);
  }

  /** What follows an edge's ends is its weight, unless it is a drawing attribute like "c Red". */
  private @Nullable String weight() {
    String word = text.word("a weight");
    return word.startsWith("[") || (word.length() <= 2 && Character.isLetter(word.charAt(0)))
        ? null
        : word;
  }

  private void readVertex() {
    long id = vertex();
    if (!text.hasWord()) {
      return;
    } else if (text.peek() != '"') {
      labels.put(id, text.word("a label"));
      return;
    }
    String rest = text.restOfLine();
    int end = rest.indexOf('"', 1);
    if (end < 0) {
      throw text.error("the label's quote is not closed");
    }
    labels.put(id, rest.substring(1, end));
  }

  private void readList() {
    long u = vertex();
    while (text.hasWord()) {
      edge(u, vertex(), null);
    }
  }

  private void readCells() {
    long width = Math.max(vertices - firstMode, 1);
    for (; text.hasWord(); cell++) {
      String value = text.word("a value");
      if (scan.decimals.parse("value", value).signum() != 0) {
        edge(cell / width + 1, firstMode + cell % width + 1, value);
      }
    }
  }

  private void edge(long u, long v, @Nullable String weight) {
    graph.edge(
        new RawEdge(
            text.line(), String.valueOf(u), String.valueOf(v), weight, null, null, undirected));
  }
}
