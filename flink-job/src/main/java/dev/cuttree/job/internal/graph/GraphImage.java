package dev.cuttree.job.internal.graph;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.settings.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link LiveGraph} as stored: segments of tagged items, without whatever is dead. Names come
 * first, then edges, then expiries, each numbered by its order. An edge's item holds its first tie,
 * and its second follows where there is one. A removal follows its tie.
 */
public final class GraphImage {
  private static final int SEGMENT_BYTES = 256 * 1024;
  private static final int NAME = 'n';
  private static final int EDGE = 'e';
  private static final int BACK = 'b';
  private static final int REMOVAL = 'r';
  private static final int EXPIRY = 'x';

  private final List<byte[]> segments = new ArrayList<>();
  private final ByteWriter out = new ByteWriter();

  private GraphImage() {}

  public static List<byte[]> write(LiveGraph graph) {
    GraphImage image = new GraphImage();
    int perEdge = graph.ties.perEdge();
    int[] slots = image.writeEdges(graph, image.writeNames(graph));
    graph.expiries.forEach(
        (window, tie, loss) ->
            image
                .item(EXPIRY)
                .signed(window)
                .unsigned((long) perEdge * slots[tie / perEdge] + tie % perEdge)
                .unsigned(loss));
    image.endSegment();
    return image.segments;
  }

  /** Fills an empty graph. */
  public static void read(Iterable<byte[]> segments, LiveGraph graph) {
    long time = 0;
    int tie = -1;
    for (byte[] segment : segments) {
      for (ByteReader in = new ByteReader(segment); in.hasMore(); ) {
        int tag = in.get();
        switch (tag) {
          case NAME -> {
            int length = in.count();
            graph.names.add(segment, in.skip(length), length);
          }
          case EDGE, BACK -> {
            tie = tag == EDGE ? graph.ties.add(in.count(), in.count()) : tie + 1;
            graph.ties.setWeight(tie, in.unsigned());
            time += in.signed();
            graph.ties.setNewest(tie, time);
          }
          case REMOVAL -> graph.removals.remember(tie, in.signed(), in.signed());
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
        int first = slot * graph.ties.perEdge();
        time = writeTie(graph, first, time);
        if (graph.ties.perEdge() == 2 && isTieKept(graph, first + 1)) {
          item(BACK);
          time = writeTie(graph, first + 1, time);
        }
      }
    }
    return slots;
  }

  /** Writes its time as the difference from the last one, and returns that time. */
  private long writeTie(LiveGraph graph, int tie, long lastTime) {
    long time = graph.ties.weight(tie) > 0 ? graph.ties.newest(tie) : lastTime;
    out.unsigned(graph.ties.weight(tie)).signed(time - lastTime);
    if (graph.removals.time(tie) != Windows.NONE) {
      item(REMOVAL).signed(graph.removals.time(tie)).signed(graph.removals.lapse(tie));
    }
    return time;
  }

  private static boolean isKept(LiveGraph graph, int slot) {
    int perEdge = graph.ties.perEdge();
    return isTieKept(graph, perEdge * slot) || (perEdge == 2 && isTieKept(graph, 2 * slot + 1));
  }

  private static boolean isTieKept(LiveGraph graph, int tie) {
    return graph.ties.weight(tie) > 0 || graph.removals.time(tie) != Windows.NONE;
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
