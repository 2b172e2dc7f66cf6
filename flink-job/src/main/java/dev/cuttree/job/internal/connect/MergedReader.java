package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.merge.BatchFolder;
import dev.cuttree.job.internal.merge.SourcePosition;
import dev.cuttree.job.internal.settings.JobSettings;
import java.io.IOException;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.metrics.groups.SourceReaderMetricGroup;
import org.jspecify.annotations.Nullable;

/**
 * Emits what a {@link SourceFetcher} hands over from a thread of its own. Each handover goes whole,
 * together with its position, so a checkpoint never falls inside one.
 */
@SuppressWarnings("try") // Flink's interface declares that closing may be interrupted.
final class MergedReader implements SourceReader<Envelope, MergedSource.Split> {
  private static final long CLOSE_MILLIS = 10_000;

  private final JobSettings settings;
  private final Properties kafka;
  private final SourceReaderMetricGroup metrics;
  private final BlockingQueue<SourceFetcher.Handover> handovers = new ArrayBlockingQueue<>(2);
  private final Thread thread = new Thread(this::fetch, "cuttree-sources");
  private volatile CompletableFuture<Void> available = new CompletableFuture<>();
  private volatile @Nullable Throwable failure;
  private SourcePosition position = SourcePosition.START;

  MergedReader(JobSettings settings, Properties kafka, SourceReaderMetricGroup metrics) {
    this.settings = settings;
    this.kafka = kafka;
    this.metrics = metrics;
  }

  /** Flink gives a restored split before it starts the reader. */
  @Override
  public void addSplits(List<MergedSource.Split> restored) {
    restored.forEach(split -> position = split.position());
  }

  @Override
  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public InputStatus pollNext(ReaderOutput<Envelope> output) throws IOException {
    if (available.isDone()) {
      available = new CompletableFuture<>();
    }
    if (failure != null) {
      throw new IOException("cannot read the source topics: " + failure, failure);
    }
    SourceFetcher.Handover next = handovers.poll();
    if (next == null) {
      return InputStatus.NOTHING_AVAILABLE;
    }
    for (BatchFolder.Output it : next.outputs()) {
      if (it instanceof BatchFolder.Item item) {
        output.collect(item.envelope());
      } else if (it instanceof BatchFolder.Tick tick) {
        output.emitWatermark(new Watermark(tick.clock().watermark()));
      }
    }
    position = next.position();
    return InputStatus.MORE_AVAILABLE;
  }

  @Override
  public CompletableFuture<Void> isAvailable() {
    return available;
  }

  @Override
  public List<MergedSource.Split> snapshotState(long checkpoint) {
    return List.of(new MergedSource.Split(position));
  }

  @Override
  public void notifyNoMoreSplits() {}

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join(CLOSE_MILLIS);
  }

  private void fetch() {
    try (SourceFetcher fetcher = new SourceFetcher(settings, kafka, position, metrics)) {
      while (true) {
        handovers.put(fetcher.next());
        available.complete(null);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      failure = e;
      available.complete(null);
    }
  }
}
