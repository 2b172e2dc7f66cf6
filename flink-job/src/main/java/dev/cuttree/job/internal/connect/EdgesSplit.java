package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import java.io.IOException;
import java.util.Arrays;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.core.io.SimpleVersionedSerializer;

/** A partition of the edges topic, with the id of the topic that its offset belongs to. */
final class EdgesSplit extends KafkaPartitionSplit {
  /** Empty if it is not known. */
  final String topicId;

  /** The last record that was read, by which a copy of the topic on another broker is known. */
  final LastRecords.Mark last;

  EdgesSplit(KafkaPartitionSplit split, long offset, String topicId, LastRecords.Mark last) {
    super(split.getTopicPartition(), offset, split.getStoppingOffset().orElse(NO_STOPPING_OFFSET));
    this.topicId = topicId;
    this.last = last;
  }

  static String topicIdOf(KafkaPartitionSplit split) {
    return split instanceof EdgesSplit own ? own.topicId : "";
  }

  static LastRecords.Mark lastOf(KafkaPartitionSplit split) {
    return split instanceof EdgesSplit own ? own.last : LastRecords.Mark.NONE;
  }

  /** Puts these before the connector's own form, which is all that format 1 has. */
  record Serializer(SimpleVersionedSerializer<KafkaPartitionSplit> plain)
      implements SimpleVersionedSerializer<KafkaPartitionSplit> {
    /** Far from the connector's own versions. */
    private static final int WITH_ID = 1002;

    @Override
    public int getVersion() {
      return WITH_ID;
    }

    @Override
    public byte[] serialize(KafkaPartitionSplit split) throws IOException {
      return new ByteWriter()
          .string(topicIdOf(split))
          .signed(lastOf(split).offset())
          .unsigned(lastOf(split).digest())
          .unsigned(plain.getVersion())
          .put(plain.serialize(split))
          .toArray();
    }

    @Override
    public KafkaPartitionSplit deserialize(int version, byte[] bytes) throws IOException {
      if (version != WITH_ID) {
        return plain.deserialize(version, bytes);
      }
      ByteReader in = new ByteReader(bytes);
      String topicId = in.string();
      LastRecords.Mark last = new LastRecords.Mark(in.signed(), in.unsigned());
      int plainVersion = in.count();
      KafkaPartitionSplit split =
          plain.deserialize(plainVersion, Arrays.copyOfRange(bytes, in.position(), bytes.length));
      return new EdgesSplit(split, split.getStartingOffset(), topicId, last);
    }
  }
}
