package dev.cuttree.formats.internal.read;

import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the first edges on their way to another sink. */
public final class FirstEdges implements EdgeSink {
  private final EdgeSink sink;
  private final List<RawEdge> kept;
  private final int wanted;

  public FirstEdges(EdgeSink sink, List<RawEdge> kept, int wanted) {
    this.sink = sink;
    this.kept = kept;
    this.wanted = wanted;
  }

  @Override
  public void numberedVertices(int count) {
    sink.numberedVertices(count);
  }

  @Override
  public void vertex(String name) {
    sink.vertex(name);
  }

  @Override
  public boolean hasVertex(String name) {
    return sink.hasVertex(name);
  }

  @Override
  public void expectHistory(boolean times, boolean operations) {
    sink.expectHistory(times, operations);
  }

  @Override
  public void edge(long u, long v, @Nullable String weight) {
    if (kept.size() < wanted) {
      kept.add(new RawEdge(0, Long.toString(u), Long.toString(v), weight));
    }
    sink.edge(u, v, weight);
  }

  @Override
  public void edge(RawEdge edge) {
    if (kept.size() < wanted) {
      kept.add(edge);
    }
    sink.edge(edge);
  }
}
