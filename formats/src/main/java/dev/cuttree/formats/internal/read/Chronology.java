package dev.cuttree.formats.internal.read;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Operation;
import dev.cuttree.internal.fields.Times;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Gives edges their times and operations, in file order. While dates such as 01/02/2024 leave the
 * order of day and month open, edges wait for a date that shows it.
 */
final class Chronology {
  /** Takes an edge with its time, which is {@link Chronology#NO_TIME} if it has none. */
  interface Listener {
    void accept(RawEdge edge, long time, boolean removal);
  }

  static final long NO_TIME = Long.MIN_VALUE;

  private final Scan scan;
  private final Listener listener;
  private boolean warnedOfZone;
  private final Queue<RawEdge> waiting = new ArrayDeque<>();

  Chronology(Scan scan, Listener listener) {
    this.scan = scan;
    this.listener = listener;
  }

  void add(RawEdge edge) {
    long time = time(edge);
    if (time == Times.UNSETTLED || (!waiting.isEmpty() && !scan.times.isSettled())) {
      waiting.add(edge);
      return;
    }
    for (RawEdge earlier = waiting.poll(); earlier != null; earlier = waiting.poll()) {
      try {
        listener.accept(earlier, time(earlier), isRemoval(earlier));
      } catch (BadValueException e) {
        throw ReadException.at(scan.name(), earlier.line(), e.reason());
      }
    }
    listener.accept(edge, time, isRemoval(edge));
  }

  void finish() {
    RawEdge first = waiting.peek();
    if (first != null) {
      throw scan.text.errorAt(
          first.line(),
          "no date in the file shows which number in "
              + quote(String.valueOf(first.time()))
              + " is the day and which the month; say so with --date-order dmy, mdy or ymd");
    }
  }

  private long time(RawEdge edge) {
    long time = edge.time() == null ? NO_TIME : scan.times.parse(edge.time());
    String zone = scan.times.doubtfulZone();
    if (zone != null && !warnedOfZone) {
      warnedOfZone = true;
      scan.remarks.warn(
          edge.line(),
          "the time "
              + quote(String.valueOf(edge.time()))
              + " is read as "
              + Instant.ofEpochMilli(time)
              + ", but "
              + zone
              + " names several zones; say which with --time-zone");
    }
    return time;
  }

  private static boolean isRemoval(RawEdge edge) {
    Operation op = edge.op() == null ? Operation.ADD : Operation.of(edge.op());
    if (op == null) {
      throw new BadValueException(
          "the op " + quote(String.valueOf(edge.op())) + " is neither add nor remove");
    }
    return op == Operation.REMOVE;
  }
}
