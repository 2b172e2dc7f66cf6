package dev.cuttree.bench.stream;

import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.TopicReader;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * The cost of a snapshot when one job serves many small graphs, and ten times as many.
 *
 * <p>Arguments: the smaller number of graphs (1000). Each graph gets 30 edges among 30 vertices per
 * window and retains three windows. The topic is filled first, and both runs publish the same
 * number of snapshots.
 */
public final class ManyGraphsBenchmark {
  private static final int WINDOWS = 5;

  private ManyGraphsBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws Exception {
    int graphs = Stand.argument(arguments, 0, 1000);
    microsPerSnapshot(graphs, 5 * WINDOWS); // Warms up.
    double few = microsPerSnapshot(graphs, 10 * WINDOWS);
    Stand.print("%,d graphs: %.0f microseconds a snapshot", graphs, few);
    double many = microsPerSnapshot(10 * graphs, WINDOWS);
    Stand.print(
        "%,d graphs: %.0f microseconds a snapshot; ratio %.2f", 10 * graphs, many, many / few);
  }

  private static double microsPerSnapshot(int count, int windows) throws Exception {
    Random random = new Random(1);
    try (Stand stand = new Stand(null, "--retain 3s");
        TopicReader reader = stand.reader(Stand.TOPICS.distributions(), TopicReader.From.END)) {
      List<EdgeProducer> graphs =
          IntStream.range(0, count).mapToObj(g -> stand.graph("g" + g)).toList();
      for (int window = 0; window < windows; window++) {
        Instant time = Instant.ofEpochSecond(window);
        for (EdgeProducer graph : graphs) {
          for (int i = 0; i < 30; i++) {
            graph.add("v" + random.nextInt(30), "v" + random.nextInt(30), 1, time);
          }
          graph.heartbeat(time.plusSeconds(1));
        }
      }
      graphs.forEach(EdgeProducer::close);
      stand.pipeline.submit(CutTreeJob.Input.ENDLESS);
      List<ConsumerRecord<String, byte[]>> snapshots = stand.await(reader, count * windows);
      long millis = snapshots.get(snapshots.size() - 1).timestamp() - snapshots.get(0).timestamp();
      return 1000.0 * millis / snapshots.size();
    }
  }
}
