package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.events;
import static dev.cuttree.formats.Samples.sum;
import static dev.cuttree.formats.Samples.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.ReadOptions.DateOrder;
import dev.cuttree.formats.ReadOptions.EpochUnit;
import dev.cuttree.formats.internal.source.Source;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventFileTest {
  private static List<String> times(String text, ReadOptions options) {
    return events(text, options).stream()
        .map(it -> Instant.ofEpochMilli(it.time()).toString())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1706704200                      | 2024-01-31T12:30:00Z
          1706704200.2509                 | 2024-01-31T12:30:00.250Z
          1.7067042e9                     | 2024-01-31T12:30:00Z
          2024-01-31                      | 2024-01-31T00:00:00Z
          20240131                        | 2024-01-31T00:00:00Z
          2024-01-31T12:30:00.5Z          | 2024-01-31T12:30:00.500Z
          2024-01-31 13:30:00+01:00       | 2024-01-31T12:30:00Z
          20240131T123000Z                | 2024-01-31T12:30:00Z
          2024/01/31 12:30                | 2024-01-31T12:30:00Z
          31/01/2024                      | 2024-01-31T00:00:00Z
          1/31/24 12:30 AM                | 2024-01-31T00:30:00Z
          02.01.2024                      | 2024-01-02T00:00:00Z
          31-Jan-24                       | 2024-01-31T00:00:00Z
          January 31st, 2024 1:05 pm      | 2024-01-31T13:05:00Z
          Wed, 31 Jan 2024 12:30:00 GMT   | 2024-01-31T12:30:00Z
          Wed Jan 31 07:30:00 -0500 2024  | 2024-01-31T12:30:00Z
          """)
  void readsTheUsualSpellingsOfATime(String spelling, String instant) {
    assertThat(times("u\tv\tdate\na\tb\t" + spelling, sum())).containsExactly(instant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01/02/2024            | --date-order
          24-01-15              | --date-order
          45306                 | --time-unit
          1706704200000         | --time-unit
          2024-02-30            | not a valid date
          2024-01-31 12:00 XYZ  | not a valid date
          yesterday             | not a valid date
          """)
  void aDoubtfulTimeIsRefused(String spelling, String hint) {
    assertThatThrownBy(() -> events("u,v,date\na,b," + spelling, sum()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", spelling, hint);
  }

  @Test
  void aDateFarDownSettlesTheOrderForThoseAbove() {
    List<String> times = times("a b 01/02/2024\n".repeat(10_000) + "a b 01/13/2024\n", sum());
    assertThat(times)
        .hasSize(10_001)
        .startsWith("2024-01-02T00:00:00Z")
        .endsWith("2024-01-13T00:00:00Z");
  }

  @Test
  void optionsSettleTimes() {
    assertThat(times("a b 01/02/2024", sum().dateOrder(DateOrder.DMY)))
        .containsExactly("2024-02-01T00:00:00Z");
    assertThat(times("a b 1500", sum().timeUnit(EpochUnit.MS)))
        .containsExactly("1970-01-01T00:00:01.500Z");
    assertThat(times("a b 45322.5", sum().timeUnit(EpochUnit.SPREADSHEET)))
        .containsExactly("2024-01-31T12:00:00Z");
    assertThat(times("a b 2024-07-01 12:00", sum().timeZone(ZoneId.of("Europe/Oslo"))))
        .containsExactly("2024-07-01T10:00:00Z");
    assertThat(times("u,v,Date,Time\na,b,2024-01-31,9:15", sum()))
        .containsExactly("2024-01-31T09:15:00Z");
  }

  @Test
  void columnsWithoutAHeaderGoByTheirNumber() {
    assertThat(events("1 2 9", sum())).containsExactly(new EdgeEvent("1", "2", 1, 9000, false));
    assertThat(events("1,2,4,9", sum())).containsExactly(new EdgeEvent("1", "2", 4, 9000, false));
    assertThat(events("1,2,-4,9", new ReadOptions()))
        .containsExactly(new EdgeEvent("1", "2", 1, 9000, false));
    assertThat(events("a b x 9 remove", sum().columns("u,v,-,time,op")))
        .containsExactly(new EdgeEvent("a", "b", 1, 9000, true));
  }

  @Test
  void missingTimesAreAnErrorWhereTheyAreRequired() {
    assertThatThrownBy(() -> events("a b\n", sum())).hasMessageContaining("no times");
    assertThatThrownBy(() -> events("% sym posweighted\n1 2 3\n", sum()))
        .hasMessageContaining("no times");
    assertThatThrownBy(() -> events("a b 1\nb c\n", sum()))
        .hasMessageContaining("line 2: the time is missing");
  }

  @Test
  void decimalWeightsNeedAScale() {
    assertThatThrownBy(() -> events("a b 0.25 9", sum()))
        .hasMessageContainingAll("line 1", "--scale 100");
    assertThat(events("u,v,weight,time\na,b,0.25,9\nb,c,,9", sum().scale(new BigDecimal(100))))
        .extracting(EdgeEvent::weight)
        .containsExactly(25L, 100L);
  }

  @Test
  void aZeroWeightLeavesItsVerticesWithoutAnEdge() {
    assertThat(events("a b 0 9", new ReadOptions().weights(Weights.LATEST)))
        .containsExactly(
            new EdgeEvent("a", "b", 1, 9000, true),
            new EdgeEvent("a", "a", 1, 9000, false),
            new EdgeEvent("b", "b", 1, 9000, false));
  }

  @Test
  void eventsFromAPipeAreHandedOverBeforeItEnds() throws Exception {
    BlockingQueue<EdgeEvent> events = new LinkedBlockingQueue<>();
    CompletableFuture<String> summary;
    try (PipedOutputStream pipe = new PipedOutputStream()) {
      Source live = new Source("in", new PipedInputStream(pipe), true);
      summary =
          CompletableFuture.supplyAsync(
              () -> EventFile.read(Source.unpack(live, null, null), sum(), false, events::add));
      for (String name : List.of("b", "c")) {
        pipe.write(("a " + name + "\n").getBytes(UTF_8));
        pipe.flush();
        assertThat(events.poll(60, TimeUnit.SECONDS))
            .isEqualTo(new EdgeEvent("a", name, 1, EdgeEvent.NO_TIME, false));
      }
    }
    assertThat(summary.get()).contains("2 edge events without times");
  }
}
