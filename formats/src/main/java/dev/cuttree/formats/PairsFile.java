package dev.cuttree.formats;

import dev.cuttree.formats.internal.read.Readers;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads pairs of vertices, laid out like any table of edges. */
public final class PairsFile {
  private PairsFile() {}

  /**
   * The vertices of each pair in turn, in file order.
   *
   * @param summary takes a line that says what was read
   * @throws InputException if the file is malformed or names an unknown vertex
   */
  public static int[] read(Path file, VertexNames names, Consumer<String> summary) {
    return InputException.from(() -> read(Source.open(file, null, false), names, summary));
  }

  private static int[] read(Source source, VertexNames names, Consumer<String> summary) {
    try (Cursor text = new Cursor(source, null)) {
      Scan scan = new Scan(text, Settings.of(FileFormat.EDGES), false);
      scan.knownVertex = name -> names.find(name) != VertexNames.UNKNOWN;
      Sink sink = new Sink(names, text);
      Readers.read(scan, sink);
      summary.accept(
          scan.name()
              + ": "
              + Words.count(sink.ends.size() / 2, "pair", "pairs")
              + (sink.firstLine > 1 ? ", from line " + sink.firstLine : ""));
      return sink.ends.toIntArray();
    }
  }

  private static final class Sink implements EdgeSink {
    private final VertexNames names;
    private final IntArrayList ends = new IntArrayList();

    private final Cursor text;
    private long firstLine;

    Sink(VertexNames names, Cursor text) {
      this.text = text;
      this.names = names;
    }

    @Override
    public void edge(long u, long v, @Nullable String weight) {
      add(Long.toString(u));
      add(Long.toString(v));
    }

    @Override
    public void edge(RawEdge edge) {
      add(edge.u());
      add(edge.v());
    }

    private void add(String name) {
      int vertex = names.find(name);
      if (vertex == VertexNames.UNKNOWN) {
        throw new BadValueException("the graph has no vertex " + InputException.quote(name));
      }
      firstLine = ends.isEmpty() ? text.line() : firstLine;
      ends.add(vertex);
    }
  }
}
