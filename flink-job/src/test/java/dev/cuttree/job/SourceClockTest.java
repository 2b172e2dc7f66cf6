package dev.cuttree.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cuttree.job.internal.merge.Lane;
import dev.cuttree.job.internal.merge.PartitionMerger;
import dev.cuttree.job.internal.merge.SourcePosition;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.source.SourceDecoder;
import dev.cuttree.kafka.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The merger of source topics and the snapshot function together, on partitions in memory. */
class SourceClockTest {
  private static final String SOURCE = " --source-topic t --source-graph default";

  private final List<List<String>> partitions = new ArrayList<>();
  private JobSettings settings;
  private PartitionMerger merger;
  private SourcePosition handedOver = SourcePosition.START;
  private long now;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("cuttree.seeds", 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyInterleavingAndAnyRestartGiveTheVersionsOfTheSortedEvents(int seed) throws Exception {
    Random random = new Random(seed);
    String options =
        "--every 10ms --retain %s --weights sum --ties %s --lateness %dms --rules all --erosion-size 3"
            .formatted(
                List.of("forever", "35ms").get(seed % 2),
                List.of("undirected", "either", "mutual").get(seed % 3),
                seed % 4 == 0 ? 15 : 0);
    String sources = SOURCE + " --source-fields u=a,v=b,graph=tenant";
    start(options + sources, 1 + random.nextInt(5));
    try (Rig sorted = new Rig(options);
        Rig rig = new Rig(options + sources)) {
      long time = 0;
      for (int i = 0; i < 300; i++) {
        time += random.nextInt(random.nextInt(30) == 0 ? 200 : 3);
        int u = random.nextInt(6);
        int v = random.nextInt(6);
        String graph = random.nextInt(8) == 0 ? "quiet" : "default";
        String edge = "{'%s':%d,'%s':%d,'time':%d,'op':'%s','tenant':'%s'}";
        String op = random.nextInt(4) == 0 ? "remove" : "add";
        sorted.send(
            "{'graph':'"
                + graph
                + "','edges':["
                + edge.formatted("u", u, "v", v, time, op, graph)
                + "]}");
        // Events of one edge at one time keep their order only within a partition.
        List<String> partition = partitions.get((u + v) % partitions.size());
        String record = edge.formatted("a", u, "b", v, time, op, graph);
        if (!partition.isEmpty() && random.nextInt(4) == 0) {
          record =
              "["
                  + partition.remove(partition.size() - 1).replaceAll("^\\[|]$", "")
                  + ","
                  + record
                  + "]";
        }
        partition.add(record);
      }
      for (List<String> partition : partitions) {
        partition.add("{'a':1,'b':1,'time':" + (Rig.TIMESTAMP + 86_400_001) + "}");
        partition.add("{'a':1,'b':1,'tenant':'end','time':" + (time + 100) + "}");
      }
      sorted.heartbeat(time + 100).send("{'graph':'quiet','edges':[],'time':" + (time + 100) + "}");

      while (merger.lanes().stream()
          .anyMatch(lane -> lane.fetched() < partitions.get(lane.partition).size())) {
        fetch(merger.lanes().get(random.nextInt(partitions.size())), random.nextInt(20));
        merger.drain();
        if (random.nextBoolean()) {
          handOver(rig);
        }
        if (random.nextInt(15) == 0) {
          rig.restart();
          merger = merger(SourcePosition.decode(handedOver.encode()));
        }
      }
      handOver(rig);
      assertThat(rig.snapshots())
          .isNotEmpty()
          .allMatch(it -> it.late() == 0)
          .containsExactlyInAnyOrderElementsOf(sorted.snapshots());
      assertThat(rig.alerts()).hasSameSizeAs(sorted.alerts());
      assertThat(rig.rejects()).hasSameSizeAs(partitions);
    }
  }

  @Test
  void aPartitionThatRunsAheadWaitsInKafka() throws Exception {
    start("--every 1s" + SOURCE, 2);
    partitions.get(0).add(edge(1, 2, 0));
    IntStream.range(0, 50_000)
        .forEach(i -> partitions.get(1).add(edge(i, i + 1, 31_536_000_000L + i)));
    try (Rig rig = new Rig("--every 1s" + SOURCE)) {
      pass(rig, 1000);
      assertThat(merger.lanes().get(1).fetched()).isLessThan(11_000);
      assertThat(merger.holder()).hasToString("t-0");
      assertThat(rig.stateBytes()).isLessThan(3000);
    }
  }

  @Test
  void anEmptyPartitionHoldsTheClockUntilItIsIdleAndAHeartbeatWaitsForThat() throws Exception {
    start("--every 1d --idle 30s" + SOURCE, 2);
    try (Rig rig = new Rig("--every 1d" + SOURCE)) {
      rig.heartbeat(864_000_000);
      partitions.get(0).addAll(List.of(edge(1, 2, 0), edge(2, 3, 86_400_000)));
      pass(rig, 29_000);
      assertThat(rig.snapshots()).isEmpty();
      assertThat(merger.holder()).hasToString("t-1");
      pass(rig, 3000);
      assertThat(rig.snapshots())
          .extracting("edges", "late")
          .containsExactly(tuple(1L, 0L), tuple(2L, 0L));
    }
  }

  @Test
  void aProducerThatStartsAfterALongSilenceIsNotLateOnItsSlowerPartition() throws Exception {
    start("--every 1d --idle 30s" + SOURCE, 2);
    try (Rig rig = new Rig("--every 1d" + SOURCE)) {
      pass(rig, 100_000);
      partitions.get(0).addAll(List.of(edge(1, 2, 0), edge(2, 3, 86_400_000)));
      pass(rig, 5000);
      partitions.get(1).addAll(List.of(edge(4, 5, 1), edge(5, 6, 86_400_000)));
      pass(rig, 1000);
      assertThat(rig.snapshots()).extracting("edges", "late").containsExactly(tuple(2L, 0L));
    }
  }

  @Test
  void anOpenTransactionHoldsTheClockAndThenItRunsOn() throws Exception {
    start("--every 1m --idle 30s" + SOURCE, 1);
    partitions.get(0).add(edge(1, 2, 0));
    try (Rig rig = new Rig("--every 1m" + SOURCE)) {
      pass(rig, 1000);
      for (; now < 600_000; now += 1000) {
        merger.survey(lane -> 2, now);
        merger.drain();
        handOver(rig);
      }
      assertThat(rig.snapshots()).isEmpty();
      partitions.get(0).addAll(List.of(edge(2, 3, 1), "nonsense"));
      pass(rig, 58_000);
      assertThat(rig.snapshots()).isEmpty();
      pass(rig, 4000);
      assertThat(rig.snapshots()).extracting("edges", "late").containsExactly(tuple(2L, 0L));
    }
  }

  @Test
  void aRecordWithAFastClockDoesNotHoldUpItsPartition() throws Exception {
    start("--every 1s" + SOURCE, 2);
    partitions
        .get(0)
        .addAll(
            List.of(edge(8, 9, Rig.TIMESTAMP + 8 * 3_600_000), edge(1, 2, 0), edge(1, 2, 1000)));
    partitions.get(1).addAll(List.of(edge(2, 3, 0), edge(2, 3, 1000)));
    try (Rig rig = new Rig("--every 1s" + SOURCE)) {
      pass(rig, 1000);
      assertThat(rig.snapshots()).extracting("edges", "late").containsExactly(tuple(2L, 0L));
    }
  }

  @Test
  void aDeleteAndAnInsertOfOneMomentKeepTheDatabasesOrder() throws Exception {
    String options = "--every 1s --source-format debezium" + SOURCE;
    String change = "{'op':'%s','%s':{'u':1,'v':2},'source':{'ts_ms':%d,'lsn':%d}}";
    start(options, 2);
    partitions
        .get(0)
        .addAll(
            List.of(change.formatted("c", "after", 5, 3), change.formatted("c", "after", 1000, 4)));
    partitions
        .get(1)
        .addAll(
            List.of(
                change.formatted("d", "before", 5, 2), change.formatted("c", "after", 1000, 5)));
    try (Rig rig = new Rig(options)) {
      pass(rig, 1000);
      assertThat(rig.snapshots()).extracting(Snapshot::edges).containsExactly(1L);
    }
  }

  @Test
  void aHeartbeatThatOvertakesATenantsBacklogMakesNothingLate() throws Exception {
    String options = "--every 1s --source-fields graph=tenant" + SOURCE;
    start(options, 1);
    partitions.get(0).addAll(List.of(edge(1, 2, 0), edge(2, 3, 1000), edge(3, 4, 2000)));
    try (Rig rig = new Rig(options)) {
      pass(rig.heartbeat(Rig.TIMESTAMP).restart(), 1000);
      assertThat(rig.snapshots())
          .extracting("edges", "late")
          .containsExactly(tuple(1L, 0L), tuple(2L, 0L));
    }
  }

  @Test
  void anEdgePastALimitIsRejectedUnderItsOwnOffset() throws Exception {
    start("--every 1s" + SOURCE, 1);
    partitions
        .get(0)
        .addAll(List.of(edge(1, 2, 0), edge(2, 3, 0), edge(3, 4, 0), edge(1, 2, 1000)));
    try (Rig rig = new Rig("--every 1s --max-edges 1" + SOURCE)) {
      pass(rig, 1000);
      assertThat(rig.rejects()).extracting("topic", "offset").containsExactly(tuple("t", 1L));
      assertThat(rig.rejects().get(0).reason()).contains("refused 2 edges");
    }
  }

  private void start(String options, int count) {
    settings = Rig.settings(options);
    IntStream.range(0, count).forEach(i -> partitions.add(new ArrayList<>()));
    merger = merger(SourcePosition.START);
  }

  private PartitionMerger merger(SourcePosition from) {
    PartitionMerger made =
        new PartitionMerger(settings, new SourceDecoder(settings, null)::decode, from, now);
    for (int partition = made.lanes().size(); partition < partitions.size(); partition++) {
      made.add("t", "id", partition, now).fetchedTo(0);
    }
    return made;
  }

  /** Does as the fetcher does, once a second. */
  private void pass(Rig rig, long millis) throws Exception {
    for (long until = now + millis; now < until; now += 1000) {
      for (Lane lane : merger.lanes()) {
        while (!lane.isFull() && lane.fetched() < partitions.get(lane.partition).size()) {
          fetch(lane, 500);
        }
      }
      merger.survey(lane -> partitions.get(lane.partition).size(), now);
      merger.drain();
      handOver(rig);
    }
  }

  private void fetch(Lane lane, int most) {
    List<String> records = partitions.get(lane.partition);
    for (int left = most; left > 0 && lane.fetched() < records.size(); left--) {
      byte[] value = records.get((int) lane.fetched()).replace('\'', '"').getBytes(UTF_8);
      lane.add(
          new ConsumerRecord<>(
              "t",
              lane.partition,
              lane.fetched(),
              Rig.TIMESTAMP,
              TimestampType.CREATE_TIME,
              0,
              0,
              null,
              value,
              new RecordHeaders(),
              Optional.empty()));
    }
  }

  private void handOver(Rig rig) throws Exception {
    rig.send(merger.folder.take());
    handedOver = merger.position();
  }

  private static String edge(int u, int v, long time) {
    return "{'u':" + u + ",'v':" + v + ",'time':" + time + "}";
  }
}
