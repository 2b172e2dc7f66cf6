package dev.cuttree.bench.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.TopicReader;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * How fast the job takes in single-edge JSON records from a source topic, beside a consumer that
 * only parses them into trees, and what a checkpoint then costs.
 *
 * <p>Arguments: records per pass (1500000), partitions (4). The topic is filled first, in time
 * order. Each pass ends in a bad record, whose reject tells when the job had got that far. The
 * first pass warms up, and the median of the others counts. No window closes.
 */
public final class SourceBenchmark {
  private static final String TOPIC = "follows";
  private static final int PASSES = 6;
  private static final int TRICKLE = 1000;
  private static final long START = 1_650_000_000_000L;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Random random = new Random(1);
  private final Stand stand;
  private final int partitions;
  private long time = START;

  private SourceBenchmark(Stand stand, int partitions) {
    this.stand = stand;
    this.partitions = partitions;
  }

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws Exception {
    int records = Stand.argument(arguments, 0, 1_500_000);
    int partitions = Stand.argument(arguments, 1, 4);
    String options =
        "--source-topic " + TOPIC + " --max-window-events 500000000 --max-name-mb 100000";
    try (Stand stand = new Stand(null, "--every 365d " + options)) {
      new SourceBenchmark(stand, partitions).run(records);
    }
  }

  private void run(int records) throws Exception {
    try (Admin admin = Admin.create(stand.pipeline.kafka())) {
      if (partitions > 1) {
        admin.createPartitions(Map.of(TOPIC, NewPartitions.increaseTo(partitions))).all().get();
      }
    }
    for (int pass = 0; pass < PASSES; pass++) {
      send(records);
    }
    double bare = Stand.passRate(records, consume(records));
    stand.pipeline.submit(CutTreeJob.Input.ENDLESS);
    try (TopicReader rejects = stand.reader(Stand.TOPICS.rejects(), TopicReader.From.BEGINNING)) {
      double job =
          Stand.passRate(
              records,
              stand.await(rejects, PASSES).stream().mapToLong(ConsumerRecord::timestamp).toArray());
      Stand.print("job: %,.0f records/s", job);
      Stand.print("consumer that builds JSON trees: %,.0f records/s; ratio %.2f", bare, job / bare);
    }
    double[] sizes = new double[11];
    long whole = 0;
    for (int i = 0; i < sizes.length; i++) {
      send(TRICKLE);
      Thread.sleep(1000);
      JsonNode latest = stand.latestCheckpoint();
      sizes[i] = latest.path("checkpointed_size").asDouble();
      whole = latest.path("state_size").asLong();
    }
    Stand.print(
        "median checkpoint with %,d records a second: %,.0f bytes, of %,d",
        TRICKLE, Stand.quantile(sizes, 0.5), whole);
  }

  /** Sends edges and a mark, and then an edge to each partition, so that the mark's turn comes. */
  private void send(int count) throws Exception {
    for (int i = 0; i < count; i++) {
      sendEdge(random.nextInt(partitions));
    }
    stand.send(TOPIC, 0, "{}").get();
    for (int partition = 0; partition < partitions; partition++) {
      sendEdge(partition);
    }
    stand.flush();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A lost record would keep a pass from ending.
  private void sendEdge(int partition) {
    time++;
    stand.send(
        TOPIC,
        partition,
        "{\"follower_id\":\"u"
            + random.nextInt(1_000_000)
            + "\",\"followee_id\":\"u"
            + random.nextInt(1_000_000)
            + "\",\"created_at\":"
            + time
            + "}");
  }

  /** Returns the time at which each pass's worth of records had been parsed. */
  private long[] consume(int records) throws IOException {
    long[] ends = new long[PASSES];
    try (TopicReader reader = stand.reader(TOPIC, TopicReader.From.BEGINNING)) {
      for (long edges = 0; edges < (long) PASSES * records; ) {
        for (ConsumerRecord<String, byte[]> record : reader.poll(Duration.ofSeconds(1))) {
          if (!JSON.readTree(record.value()).isEmpty() && ++edges % records == 0) {
            ends[(int) (edges / records) - 1] = System.currentTimeMillis();
          }
        }
      }
    }
    return ends;
  }
}
