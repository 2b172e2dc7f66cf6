package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.event.Envelope;
import java.io.IOException;
import java.util.Properties;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.KafkaSourceEnumState;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.core.io.SimpleVersionedSerializer;

/**
 * Flink's Kafka source for the edges topic, with readers that notice lost input.
 *
 * @param last shared with the plain source's deserializer
 * @param besideSources whether the job has source topics, whose watermark it must not hold back
 */
public record EdgesSource(
    KafkaSource<Envelope> plain,
    Properties kafka,
    String topic,
    LastRecords last,
    boolean besideSources)
    implements Source<Envelope, KafkaPartitionSplit, KafkaSourceEnumState> {
  @Override
  public Boundedness getBoundedness() {
    return plain.getBoundedness();
  }

  @Override
  public SourceReader<Envelope, KafkaPartitionSplit> createReader(SourceReaderContext context)
      throws Exception {
    return new EdgesReader(
        plain.createReader(context), this, context.metricGroup().addGroup("cuttree"));
  }

  @Override
  public SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> createEnumerator(
      SplitEnumeratorContext<KafkaPartitionSplit> context) {
    return plain.createEnumerator(context);
  }

  @Override
  public SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> restoreEnumerator(
      SplitEnumeratorContext<KafkaPartitionSplit> context, KafkaSourceEnumState state)
      throws IOException {
    return plain.restoreEnumerator(context, state);
  }

  @Override
  public SimpleVersionedSerializer<KafkaPartitionSplit> getSplitSerializer() {
    return new EdgesSplit.Serializer(plain.getSplitSerializer());
  }

  @Override
  public SimpleVersionedSerializer<KafkaSourceEnumState> getEnumeratorCheckpointSerializer() {
    return plain.getEnumeratorCheckpointSerializer();
  }
}
