package dev.cuttree.bench.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.Distribution;
import dev.cuttree.formats.VertexNames;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.TreeChecksum;
import dev.cuttree.kafka.TreeChunk;
import dev.cuttree.kafka.TreeChunk.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes one tree to the output topics as version 1 of a graph, as the job would. */
final class Publisher {
  static final String GRAPH = "bench";
  private static final int CHUNK_ROWS = 5000;
  private static final Instant END = Instant.EPOCH.plusSeconds(60);

  private Publisher() {}

  static void publish(Properties kafka, CutTree tree, VertexNames names, long edges)
      throws InterruptedException, ExecutionException {
    List<Row> rows = new ArrayList<>();
    TreeChecksum checksum = new TreeChecksum();
    int components = 0;
    for (int vertex = 0; vertex < tree.vertexCount(); vertex++) {
      String parent = vertex == tree.root() ? null : names.name(tree.parent(vertex));
      rows.add(new Row(names.name(vertex), parent, tree.weight(vertex)));
      checksum.add(
          names.name(vertex).getBytes(UTF_8),
          parent == null ? null : parent.getBytes(UTF_8),
          tree.weight(vertex));
      components += tree.weight(vertex) == 0 ? 1 : 0;
    }
    Distribution distribution = tree.distribution();
    List<Snapshot.Level> levels = new ArrayList<>();
    for (int i = 0; i < distribution.size(); i++) {
      levels.add(new Snapshot.Level(distribution.connectivity(i), distribution.pairs(i)));
    }
    Snapshot snapshot =
        new Snapshot(
            GRAPH,
            1,
            Instant.EPOCH,
            END,
            1,
            rows.size(),
            edges,
            components,
            0,
            distribution.mean(),
            levels,
            List.of(),
            false);
    try (Producer<String, byte[]> producer =
        new KafkaProducer<>(kafka, new StringSerializer(), new ByteArraySerializer())) {
      producer
          .send(new ProducerRecord<>(Topics.DEFAULT.distributions(), GRAPH, snapshot.toJson()))
          .get();
      int chunks = (rows.size() + CHUNK_ROWS - 1) / CHUNK_ROWS;
      for (int i = 0; i < chunks; i++) {
        List<Row> part = rows.subList(i * CHUNK_ROWS, Math.min(rows.size(), (i + 1) * CHUNK_ROWS));
        TreeChunk chunk =
            new TreeChunk(
                GRAPH,
                1,
                END,
                TreeChunk.Kind.FULL,
                null,
                i,
                chunks,
                checksum.toString(),
                null,
                part);
        producer.send(new ProducerRecord<>(Topics.DEFAULT.trees(), GRAPH, chunk.toJson())).get();
      }
    }
  }
}
