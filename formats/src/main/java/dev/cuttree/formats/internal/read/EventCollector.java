package dev.cuttree.formats.internal.read;

import static dev.cuttree.internal.text.Words.count;
import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.BadValueException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a file's edges into events with whole weights from 1 up, losing no vertex. */
public final class EventCollector {
  /** Takes an event, or refuses it with an IllegalArgumentException. */
  public interface Listener {
    void accept(String u, String v, long weight, long time, boolean removal);
  }

  private static final long END_OF_1970 = Instant.parse("1971-01-01T00:00:00Z").toEpochMilli();

  private static final int MAX_SEEN = 500_000;

  private final Scan scan;
  private final boolean timesRequired;
  private final Listener consumer;
  private final Chronology chronology;
  private final Set<String> untouched = new LinkedHashSet<>();
  private final LongSummaryStatistics times = new LongSummaryStatistics();

  /** The first vertices, for doubts about later ones. A pipe may never end, so not all are kept. */
  private final Set<String> seen = new HashSet<>();

  private boolean timed;
  private long edges;
  private long zeros;

  public EventCollector(Scan scan, boolean timesRequired, Listener consumer) {
    this.scan = scan;
    this.timesRequired = timesRequired;
    scan.timesRequired = timesRequired;
    this.consumer = consumer;
    chronology = new Chronology(scan, this::emit);
  }

  /** Hands over the events in file order, and gives a line that says what was read. */
  public String read() {
    Readers.read(scan, new Sink());
    chronology.finish();
    long firstTime = times.getCount() == 0 ? Chronology.NO_TIME : times.getMin();
    if (!timesRequired || times.getCount() > 0) {
      untouched.forEach(name -> consumer.accept(name, name, 1, firstTime, false));
    }
    scan.remarks.noteZeros(zeros);
    String counts = count(edges, "edge event", "edge events");
    if (times.getCount() == 0) {
      return scan.summary(counts + " without times");
    } else if (times.getMin() >= 0
        && times.getMax() < END_OF_1970
        && scan.settings.timeUnit() == null) {
      scan.remarks.note("all times fall in 1970, so check --time-unit and --columns");
    }
    Instant from = Instant.ofEpochMilli(times.getMin());
    return scan.summary(counts + " from " + from + " to " + Instant.ofEpochMilli(times.getMax()));
  }

  private void emit(RawEdge edge, long time, boolean removal) {
    if (time != Chronology.NO_TIME) {
      times.accept(time);
    } else if (timed || timesRequired) {
      throw new BadValueException(
          timed
              ? "the time is missing"
              : "the edges have no times; if a column holds them, name it as in --columns u,v,time or --columns time=NAME");
    }
    edges++;
    String u = NameTable.canonical(edge.u());
    String v = NameTable.canonical(edge.v());
    untouched.remove(u);
    untouched.remove(v);
    if (seen.size() < MAX_SEEN) {
      seen.add(u);
      seen.add(v);
    }
    long weight = removal || edge.weight() == null ? defaultWeight(removal) : scaled(edge.weight());
    try {
      handOver(u, v, weight, time, removal);
      if (scan.settings.directed() && (edge.undirected() || scan.undirected) && !u.equals(v)) {
        handOver(v, u, weight, time, removal);
      }
    } catch (IllegalArgumentException e) {
      throw new BadValueException(String.valueOf(e.getMessage()));
    }
  }

  private void handOver(String u, String v, long weight, long time, boolean removal) {
    if (weight > 0) {
      consumer.accept(u, v, weight, time, removal);
      return;
    }
    zeros++;
    if (scan.settings.weights() == Weights.LATEST) {
      consumer.accept(u, v, 1, time, true);
    }
    consumer.accept(u, u, 1, time, false);
    consumer.accept(v, v, 1, time, false);
  }

  private long defaultWeight(boolean removal) {
    return removal ? 1 : scaled("1");
  }

  private long scaled(String value) {
    if (!scan.weighted()) {
      return 1;
    }
    Settings settings = scan.settings;
    BigDecimal weight = scan.decimals.weight(value);
    if (settings.round() != null) {
      weight = weight.setScale(settings.round(), RoundingMode.HALF_EVEN);
    }
    BigDecimal scaled = weight.multiply(settings.scale()).stripTrailingZeros();
    if (scaled.scale() > 0) {
      throw new BadValueException(
          "the weight "
              + quote(value)
              + " is not whole, and topics carry whole numbers; multiply all weights, as with"
              + " --scale "
              + settings.scale().movePointRight(Math.min(scaled.scale(), 18)).toPlainString()
              + ", or round them with --round");
    } else if (scaled.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw new BadValueException(
          "the weight " + quote(value) + " does not fit 64 bits; use a smaller --scale");
    }
    return scaled.longValueExact();
  }

  private final class Sink implements EdgeSink {
    @Override
    public void numberedVertices(int count) {
      for (int number = 1; number <= count; number++) {
        vertex(String.valueOf(number));
      }
    }

    @Override
    public void vertex(String name) {
      untouched.add(NameTable.canonical(name));
    }

    @Override
    public void edge(long u, long v, @Nullable String weight) {
      edge(new RawEdge(scan.text.line(), Long.toString(u), Long.toString(v), weight));
    }

    @Override
    public void edge(RawEdge edge) {
      chronology.add(edge);
    }

    @Override
    public boolean hasVertex(String name) {
      return seen.contains(NameTable.canonical(name));
    }

    @Override
    public void expectHistory(boolean withTimes, boolean operations) {
      timed = withTimes;
    }
  }
}
