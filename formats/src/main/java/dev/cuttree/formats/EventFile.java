package dev.cuttree.formats;

import static dev.cuttree.formats.InputException.quote;
import static dev.cuttree.formats.Reading.counted;

import dev.cuttree.engine.Weights;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file as events for the edges topic, which knows only whole weights from 1 up. A vertex
 * that would otherwise be lost, being declared without edges or having an edge of weight 0, becomes
 * a self-loop.
 */
public final class EventFile {
  private static final long END_OF_1970 = Instant.parse("1971-01-01T00:00:00Z").toEpochMilli();

  private final Reading reading;
  private final boolean timesRequired;
  private final Consumer<EdgeEvent> consumer;
  private final History history;
  private final Set<String> untouched = new LinkedHashSet<>();
  private final LongSummaryStatistics times = new LongSummaryStatistics();
  private boolean timed;
  private long edges;
  private long zeros;

  private EventFile(Reading reading, boolean timesRequired, Consumer<EdgeEvent> consumer) {
    this.reading = reading;
    this.timesRequired = timesRequired;
    this.consumer = consumer;
    history = new History(reading, this::emit);
  }

  /**
   * Hands over the events of a file, or of standard input for {@code -}, in file order. Those from
   * a pipe are handed over as they come.
   *
   * @param timesRequired whether a file without times is an error
   * @param consumer may refuse an event with an IllegalArgumentException, which then gets its line
   * @return a line that says what was read
   * @throws InputException at the first fault, which may follow some events
   */
  public static String read(
      Path file, ReadOptions options, boolean timesRequired, Consumer<EdgeEvent> consumer) {
    return read(Source.open(file, options.entry, !timesRequired), options, timesRequired, consumer);
  }

  static String read(
      Source source, ReadOptions options, boolean timesRequired, Consumer<EdgeEvent> consumer) {
    try (Text text = new Text(source, options.encoding)) {
      return new EventFile(new Reading(text, options, true), timesRequired, consumer).read();
    }
  }

  private String read() {
    reading.into(new Sink());
    history.finish();
    long firstTime = times.getCount() == 0 ? EdgeEvent.NO_TIME : times.getMin();
    if (!timesRequired || times.getCount() > 0) {
      untouched.forEach(name -> consumer.accept(new EdgeEvent(name, name, 1, firstTime, false)));
    }
    reading.noteZeros(zeros);
    String counts = counted(edges, "edge event", "edge events");
    if (times.getCount() == 0) {
      return reading.summary(counts + " without times");
    } else if (times.getMin() >= 0
        && times.getMax() < END_OF_1970
        && reading.options.timeUnit == null) {
      reading.note("all times fall in 1970, so check --time-unit and --columns");
    }
    Instant from = Instant.ofEpochMilli(times.getMin());
    return reading.summary(
        counts + " from " + from + " to " + Instant.ofEpochMilli(times.getMax()));
  }

  private void emit(RawEdge edge, long time, boolean removal) {
    if (time != EdgeEvent.NO_TIME) {
      times.accept(time);
    } else if (timed || timesRequired) {
      throw new BadValueException(
          timed
              ? "the time is missing"
              : "the edges have no times; if a column holds them, name it as in --columns u,v,time");
    }
    edges++;
    String u = VertexNames.canonical(edge.u());
    String v = VertexNames.canonical(edge.v());
    untouched.remove(u);
    untouched.remove(v);
    long weight = removal || edge.weight() == null ? defaultWeight(removal) : scaled(edge.weight());
    try {
      handOver(u, v, weight, time, removal);
    } catch (IllegalArgumentException e) {
      throw new BadValueException(String.valueOf(e.getMessage()));
    }
  }

  private void handOver(String u, String v, long weight, long time, boolean removal) {
    if (weight > 0) {
      consumer.accept(new EdgeEvent(u, v, weight, time, removal));
      return;
    }
    zeros++;
    if (reading.options.weights == Weights.LATEST) {
      consumer.accept(new EdgeEvent(u, v, 1, time, true));
    }
    consumer.accept(new EdgeEvent(u, u, 1, time, false));
    consumer.accept(new EdgeEvent(v, v, 1, time, false));
  }

  private long defaultWeight(boolean removal) {
    return removal ? 1 : scaled("1");
  }

  private long scaled(String value) {
    if (!reading.weighted()) {
      return 1;
    }
    ReadOptions options = reading.options;
    BigDecimal weight = reading.decimals.weight(value);
    if (options.round != null) {
      weight = weight.setScale(options.round, RoundingMode.HALF_EVEN);
    }
    BigDecimal scaled = weight.multiply(options.scale).stripTrailingZeros();
    if (scaled.scale() > 0) {
      throw new BadValueException(
          "the weight "
              + quote(value)
              + " is not whole, and topics carry whole numbers; multiply all weights, as with"
              + " --scale "
              + options.scale.movePointRight(Math.min(scaled.scale(), 18)).toPlainString()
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
      untouched.add(VertexNames.canonical(name));
    }

    @Override
    public void edge(long u, long v, @Nullable String weight) {
      edge(new RawEdge(reading.text.line(), Long.toString(u), Long.toString(v), weight));
    }

    @Override
    public void edge(RawEdge edge) {
      history.add(edge);
    }

    @Override
    public void expectHistory(boolean withTimes, boolean operations) {
      timed = withTimes;
    }
  }
}
