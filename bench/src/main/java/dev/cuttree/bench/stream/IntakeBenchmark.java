package dev.cuttree.bench.stream;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.TopicReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * How fast the job takes in batches of 1,000 edges, beside a consumer that only parses them.
 *
 * <p>Arguments: batches per pass (25000). The topic is filled first. It holds several passes, each
 * followed by a bad record, whose reject tells when the job had stored everything before it. The
 * first pass warms up, and the median of the others counts. No window closes.
 */
public final class IntakeBenchmark {
  private static final int EDGES = 1000;
  private static final int PASSES = 6;
  private static final String MARK = "{}";
  private static final ObjectMapper JSON = new ObjectMapper();

  private IntakeBenchmark() {}

  private interface Parse {
    /** Returns something of the record, so that no parsing is optimised away. */
    long of(byte[] value) throws IOException;
  }

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws Exception {
    int batches = Stand.argument(arguments, 0, 25_000);
    // All of it falls into one window, and a reject for its size would be taken for a mark.
    try (Stand stand = new Stand(null, "--max-window-events 500000000 --max-name-mb 100000")) {
      fill(stand, batches);
      double tokens = rate(batches, consume(stand, IntakeBenchmark::walkTokens));
      double tree = rate(batches, consume(stand, value -> JSON.readTree(value).size()));
      stand.pipeline.submit(CutTreeJob.Input.ENDLESS);
      try (TopicReader rejects = stand.reader(Stand.TOPICS.rejects(), TopicReader.From.BEGINNING)) {
        List<ConsumerRecord<String, byte[]>> marks = stand.await(rejects, PASSES);
        double job = rate(batches, marks.stream().mapToLong(ConsumerRecord::timestamp).toArray());
        Stand.print("job: %,.0f edges/s", job);
        Stand.print(
            "consumer that walks the tokens: %,.0f edges/s; ratio %.2f", tokens, job / tokens);
        Stand.print("consumer that builds JSON trees: %,.0f edges/s; ratio %.2f", tree, job / tree);
      }
    }
  }

  private static void fill(Stand stand, int batches) throws Exception {
    Random random = new Random(1);
    List<Future<?>> sent = new ArrayList<>();
    for (int batch = 1; batch <= PASSES * batches; batch++) {
      StringJoiner edges = new StringJoiner(",", "{\"time\":0,\"edges\":[", "]}");
      for (int i = 0; i < EDGES; i++) {
        edges.add(
            "[\"u" + random.nextInt(1_000_000) + "\",\"u" + random.nextInt(1_000_000) + "\"]");
      }
      sent.add(stand.send("g", edges.toString()));
      if (batch % batches == 0) {
        sent.add(stand.send("g", MARK));
      }
    }
    for (Future<?> record : sent) {
      record.get();
    }
  }

  /** Returns the time at which each pass ended. */
  private static long[] consume(Stand stand, Parse parse) throws IOException {
    long[] ends = new long[PASSES];
    long parsed = 0;
    try (TopicReader reader = stand.reader(Stand.TOPICS.edges(), TopicReader.From.BEGINNING)) {
      for (int pass = 0; pass < PASSES; ) {
        for (ConsumerRecord<String, byte[]> record : reader.poll(Duration.ofSeconds(1))) {
          parsed += parse.of(record.value());
          if (record.value().length == MARK.length()) {
            ends[pass++] = System.currentTimeMillis();
          }
        }
      }
    }
    if (parsed == 0) {
      throw new IllegalStateException("nothing was parsed");
    }
    return ends;
  }

  private static long walkTokens(byte[] value) throws IOException {
    long characters = 0;
    try (JsonParser json = JSON.createParser(value)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        characters += token == JsonToken.VALUE_STRING ? json.getTextLength() : 0;
      }
    }
    return characters;
  }

  private static double rate(int batches, long[] ends) {
    return Stand.passRate((long) batches * EDGES, ends);
  }
}
