package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.event.Envelope;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.apache.flink.api.connector.sink2.Committer;
import org.apache.flink.api.connector.sink2.CommitterInitContext;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.api.connector.sink2.SinkWriter;
import org.apache.flink.api.connector.sink2.StatefulSinkWriter;
import org.apache.flink.api.connector.sink2.SupportsCommitter;
import org.apache.flink.api.connector.sink2.SupportsWriterState;
import org.apache.flink.api.connector.sink2.WriterInitContext;
import org.apache.flink.connector.kafka.sink.KafkaCommittable;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.sink.KafkaWriterState;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.streaming.api.connector.sink2.CommittableMessage;
import org.apache.flink.streaming.api.connector.sink2.SupportsPostCommitTopology;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.util.ExceptionUtils;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;

/**
 * Flink's Kafka sink, with another judgement of failed commits. While the job runs, the connector
 * would log one and go on; here it fails the job. At a restore, the connector would fail for ever
 * on an id that the broker has forgotten; here it goes on. Either way the restore then looks up
 * whether the output is there.
 */
public record StrictSink(KafkaSink<Envelope> plain)
    implements Sink<Envelope>,
        SupportsWriterState<Envelope, KafkaWriterState>,
        SupportsCommitter<KafkaCommittable>,
        SupportsPostCommitTopology<KafkaCommittable> {
  @Override
  public SinkWriter<Envelope> createWriter(WriterInitContext context) throws IOException {
    return restoreWriter(context, List.of());
  }

  @Override
  public StatefulSinkWriter<Envelope, KafkaWriterState> restoreWriter(
      WriterInitContext context, Collection<KafkaWriterState> state) throws IOException {
    SupportsWriterState<Envelope, KafkaWriterState> writers = plain;
    return writers.restoreWriter(context, state);
  }

  @Override
  public SimpleVersionedSerializer<KafkaWriterState> getWriterStateSerializer() {
    return plain.getWriterStateSerializer();
  }

  @Override
  public SimpleVersionedSerializer<KafkaCommittable> getCommittableSerializer() {
    return plain.getCommittableSerializer();
  }

  @Override
  public void addPostCommitTopology(DataStream<CommittableMessage<KafkaCommittable>> committables) {
    plain.addPostCommitTopology(committables);
  }

  @Override
  @SuppressWarnings("try") // Flink's interface declares that closing may be interrupted.
  public Committer<KafkaCommittable> createCommitter(CommitterInitContext context) {
    Committer<KafkaCommittable> committer = plain.createCommitter(context);
    return new Committer<>() {
      @Override
      public void commit(Collection<CommitRequest<KafkaCommittable>> requests)
          throws IOException, InterruptedException {
        committer.commit(
            requests.stream().<CommitRequest<KafkaCommittable>>map(Request::new).toList());
      }

      @Override
      public void close() throws Exception {
        committer.close();
      }
    };
  }

  private record Request(Committer.CommitRequest<KafkaCommittable> plain)
      implements Committer.CommitRequest<KafkaCommittable> {
    @Override
    public void signalFailedWithKnownReason(Throwable reason) {
      if (isRestored()) {
        plain.signalFailedWithKnownReason(reason);
      } else {
        plain.signalFailedWithUnknownReason(reason);
      }
    }

    @Override
    public void signalFailedWithUnknownReason(Throwable reason) {
      boolean hopeless =
          ExceptionUtils.findThrowable(reason, InvalidPidMappingException.class).isPresent()
              || ExceptionUtils.findThrowable(reason, InvalidProducerEpochException.class)
                  .isPresent();
      if (hopeless && isRestored()) {
        plain.signalFailedWithKnownReason(reason);
      } else {
        plain.signalFailedWithUnknownReason(reason);
      }
    }

    /** Within the task, a transaction comes with the producer that wrote it. */
    private boolean isRestored() {
      return getCommittable().getProducer().isEmpty();
    }

    @Override
    public KafkaCommittable getCommittable() {
      return plain.getCommittable();
    }

    @Override
    public int getNumberOfRetries() {
      return plain.getNumberOfRetries();
    }

    @Override
    public void retryLater() {
      plain.retryLater();
    }

    @Override
    public void updateAndRetryLater(KafkaCommittable committable) {
      plain.updateAndRetryLater(committable);
    }

    @Override
    public void signalAlreadyCommitted() {
      plain.signalAlreadyCommitted();
    }
  }
}
