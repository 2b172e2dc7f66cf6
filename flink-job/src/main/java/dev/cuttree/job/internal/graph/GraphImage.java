package dev.cuttree.job.internal.graph;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.settings.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link LiveGraph} as stored: segments of tagged items, without whatever is dead. Names come
 * first, then edges with their removals, then expiries, each numbered by its order.
 */
public final class GraphImage {
  private static final int SEGMENT_BYTES = 256 * 1024;
  private static final int NAME = 'n';
  private static final int EDGE = 'e';
  private static final int REMOVAL = 'r';
  private static final int EXPIRY = 'x';

  private final List<byte[]> segments = new ArrayList<>();
  private final ByteWriter out = new ByteWriter();

  private GraphImage() {}

  public static List<byte[]> write(LiveGraph graph) {
    GraphImage image = new GraphImage();
    int[] slots = image.writeEdges(graph, image.writeNames(graph));
    graph.expiries.forEach(
        (window, slot, loss) ->
            image.item(EXPIRY).signed(window).unsigned(slots[slot]).unsigned(loss));
    image.endSegment();
    return image.segments;
  }

  /** Fills an empty graph. */
  public static void read(Iterable<byte[]> segments, LiveGraph graph) {
    long time = 0;
    for (byte[] segment : segments) {
      for (ByteReader in = new ByteReader(segment); in.hasMore(); ) {
        int tag = in.get();
        switch (tag) {
          case NAME -> {
            int length = in.count();
            graph.names.add(segment, in.skip(length), length);
          }
          case EDGE -> {
            int slot = graph.edges.add(in.count(), in.count());
            graph.edges.setCapacity(slot, in.unsigned());
            time += in.signed();
            graph.edges.setNewest(slot, time);
          }
          case REMOVAL ->
              graph.removals.remember(graph.edges.slotCount() - 1, in.signed(), in.signed());
          case EXPIRY -> graph.expiries.add(in.signed(), in.count(), in.unsigned());
          default -> throw new IllegalStateException("a graph's image has the unknown tag " + tag);
        }
      }
    }
    graph.edges.mark();
  }

  /** Returns each vertex's new number. */
  private int[] writeNames(LiveGraph graph) {
    int[] numbers = new int[graph.names.size()];
    Arrays.fill(numbers, -1);
    for (int slot = 0; slot < graph.edges.slotCount(); slot++) {
      if (isKept(graph, slot)) {
        numbers[graph.edges.u(slot)] = 0;
        numbers[graph.edges.v(slot)] = 0;
      }
    }
    for (int vertex = 0, kept = 0; vertex < numbers.length; vertex++) {
      if (numbers[vertex] == 0) {
        numbers[vertex] = kept++;
        byte[] name = graph.names.get(vertex);
        item(NAME).sized(name, 0, name.length);
      }
    }
    return numbers;
  }

  /** Returns each edge's new slot. */
  private int[] writeEdges(LiveGraph graph, int[] numbers) {
    EdgeTable edges = graph.edges;
    int[] slots = new int[edges.slotCount()];
    long time = 0;
    for (int slot = 0, kept = 0; slot < slots.length; slot++) {
      if (isKept(graph, slot)) {
        slots[slot] = kept++;
        item(EDGE).unsigned(numbers[edges.u(slot)]).unsigned(numbers[edges.v(slot)]);
        out.unsigned(edges.capacity(slot)).signed(edges.newest(slot) - time);
        time = edges.newest(slot);
        if (graph.removals.time(slot) != Windows.NONE) {
          item(REMOVAL).signed(graph.removals.time(slot)).signed(graph.removals.lapse(slot));
        }
      }
    }
    return slots;
  }

  private static boolean isKept(LiveGraph graph, int slot) {
    return graph.edges.capacity(slot) > 0 || graph.removals.time(slot) != Windows.NONE;
  }

  private ByteWriter item(int tag) {
    if (out.size() >= SEGMENT_BYTES) {
      endSegment();
    }
    return out.put(tag);
  }

  private void endSegment() {
    if (out.size() > 0) {
      segments.add(out.toArray());
      out.clear();
    }
  }
}
