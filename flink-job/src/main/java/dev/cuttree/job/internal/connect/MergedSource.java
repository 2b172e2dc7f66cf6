package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.merge.SourcePosition;
import dev.cuttree.job.internal.settings.JobSettings;
import java.io.IOException;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.util.function.SerializableSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The source topics, read by one subtask that merges their partitions. Flink's own alignment and
 * idleness go by timeouts alone, and would pass over a partition with unread records or an open
 * transaction. The reader's one split is its position, so there is nothing to enumerate.
 */
public record MergedSource(SerializableSupplier<JobSettings> settings, Properties kafka)
    implements Source<Envelope, MergedSource.Split, Boolean> {
  private static final int FORMAT_VERSION = 2;

  /** All partitions of all source topics. */
  public record Split(SourcePosition position) implements SourceSplit {
    @Override
    public String splitId() {
      return "sources";
    }
  }

  @Override
  public Boundedness getBoundedness() {
    return Boundedness.CONTINUOUS_UNBOUNDED;
  }

  @Override
  public SourceReader<Envelope, Split> createReader(SourceReaderContext context) {
    return new MergedReader(settings.get(), kafka, context.metricGroup());
  }

  @Override
  public SplitEnumerator<Split, Boolean> createEnumerator(SplitEnumeratorContext<Split> context) {
    return new NoEnumerator();
  }

  @Override
  public SplitEnumerator<Split, Boolean> restoreEnumerator(
      SplitEnumeratorContext<Split> context, Boolean state) {
    return new NoEnumerator();
  }

  @Override
  public SimpleVersionedSerializer<Split> getSplitSerializer() {
    return new Stored<>(
        split -> split.position().encode(), bytes -> new Split(SourcePosition.decode(bytes)));
  }

  @Override
  public SimpleVersionedSerializer<Boolean> getEnumeratorCheckpointSerializer() {
    return new Stored<>(state -> new byte[0], bytes -> true);
  }

  private record Stored<T>(Function<T, byte[]> encode, Function<byte[], T> decode)
      implements SimpleVersionedSerializer<T> {
    @Override
    public int getVersion() {
      return FORMAT_VERSION;
    }

    @Override
    public byte[] serialize(T value) {
      return encode.apply(value);
    }

    @Override
    public T deserialize(int version, byte[] bytes) throws IOException {
      if (version != FORMAT_VERSION) {
        throw new IOException(
            "the source topics' saved position has the unknown format version " + version);
      }
      return decode.apply(bytes);
    }
  }

  private static final class NoEnumerator implements SplitEnumerator<Split, Boolean> {
    @Override
    public void start() {}

    @Override
    public void handleSplitRequest(int subtask, @Nullable String host) {}

    @Override
    public void addSplitsBack(List<Split> splits, int subtask) {}

    @Override
    public void addReader(int subtask) {}

    @Override
    public Boolean snapshotState(long checkpoint) {
      return true;
    }

    @Override
    public void close() {}
  }
}
