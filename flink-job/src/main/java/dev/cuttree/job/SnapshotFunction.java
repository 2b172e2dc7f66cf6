package dev.cuttree.job;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.audit.OutputLedger;
import dev.cuttree.job.internal.audit.Transaction;
import dev.cuttree.job.internal.audit.Witness;
import dev.cuttree.job.internal.connect.BrokerChecks;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.SourceClock;
import dev.cuttree.job.internal.run.GraphDriver;
import dev.cuttree.job.internal.run.JobMetrics;
import dev.cuttree.job.internal.run.ResidentGraphs;
import dev.cuttree.job.internal.run.Subtask;
import dev.cuttree.job.internal.run.Workers;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.GraphState;
import dev.cuttree.job.internal.timeline.StepQueue;
import dev.cuttree.job.internal.timeline.Timeline;
import dev.cuttree.job.internal.timeline.WallTime;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeutils.base.StringSerializer;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.TimeDomain;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.streaming.api.operators.StreamingRuntimeContext;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns each graph's batches into versions and alerts. It ties {@link GraphDriver}s to Flink's
 * state and timers, and to the life of a task.
 *
 * <p>A graph with work ahead always has a processing-time timer, which is also what wakes it after
 * a restore. Flink drops those at the end of input, so it has an event-time timer for that moment
 * too. A graph that source topics feed has another for the watermark that closes its next window.
 */
final class SnapshotFunction extends KeyedProcessFunction<String, Envelope, Envelope>
    implements CheckpointedFunction, CheckpointListener {
  private static final long serialVersionUID = 1;
  private static final Logger LOG = LoggerFactory.getLogger(SnapshotFunction.class);
  private static final long END_OF_INPUT = Long.MAX_VALUE;

  /** A timeline takes a few kilobytes, so this many take a small part of the heap. */
  private static final long MOST_TIMELINES = Runtime.getRuntime().maxMemory() >> 16;

  private final JobOptions options;
  private final boolean closesLastWindow;
  private final BrokerChecks broker;
  private final long mostHeap;

  private transient GraphState store;
  private transient ListState<byte[]> uncommitted;
  private transient Subtask subtask;
  private transient WallTime wall;
  private transient @Nullable AutoCloseable openTransactions;

  /** The least recently used first. */
  private transient Map<String, Loaded> loaded;

  /** A graph whose timeline is in memory. */
  private static final class Loaded {
    final GraphDriver driver;
    long timerAt = Windows.NEVER;

    Loaded(GraphDriver driver) {
      this.driver = driver;
    }
  }

  /**
   * With {@code closesLastWindow}, the end of input closes the windows that are still open.
   *
   * @param mostHeap mending counts on no more than so many bytes of the heap
   */
  SnapshotFunction(
      JobOptions options, boolean closesLastWindow, BrokerChecks broker, long mostHeap) {
    this.mostHeap = mostHeap;
    this.broker = broker;
    this.options = options;
    this.closesLastWindow = closesLastWindow;
  }

  @Override
  public void initializeState(FunctionInitializationContext context) throws Exception {
    ListState<String> stateOptions =
        context
            .getOperatorStateStore()
            .getUnionListState(new ListStateDescriptor<>("options", StringSerializer.INSTANCE));
    for (String saved : stateOptions.get()) {
      Optional<String> conflict = options.conflictWith(saved);
      if (conflict.isPresent()) {
        throw new SuppressRestartsException(new IllegalArgumentException(conflict.get()));
      }
    }
    stateOptions.update(List.of(options.stateOptions()));
    uncommitted =
        context
            .getOperatorStateStore()
            .getUnionListState(new ListStateDescriptor<>("uncommitted", new Serializers.OfBytes()));
  }

  @Override
  public void snapshotState(FunctionSnapshotContext context) throws Exception {
    // Every other change goes into the state as it happens.
    uncommitted.update(subtask.ledger().checkpoint(context.getCheckpointId()));
  }

  @Override
  public void notifyCheckpointComplete(long checkpoint) {
    subtask.ledger().completed(checkpoint);
  }

  @Override
  public void open(OpenContext context) {
    JobSettings settings = options.settings();
    int threads =
        settings.build().threads() > 0
            ? settings.build().threads()
            : Math.max(1, Runtime.getRuntime().availableProcessors() / slots());
    store = new KeyedGraphState(getRuntimeContext());
    JobMetrics metrics =
        new JobMetrics(getRuntimeContext().getMetricGroup(), options.operating().graphMetrics());
    subtask =
        new Subtask(
            settings,
            new CutTreeBuilder().algorithm(settings.build().algorithm()).threads(threads),
            Math.min(mostHeap, Runtime.getRuntime().maxMemory()),
            new Workers(threads),
            new ResidentGraphs(options.operating().graphMemoryBytes(), slots(), metrics),
            metrics,
            new OutputLedger());
    wall = new WallTime();
    loaded = new LinkedHashMap<>(16, 0.75f, true);
    long idle = settings.time().idle();
    openTransactions =
        idle == 0 ? null : broker.watch(wall.hidden, Math.max(100, Math.min(idle / 4, 1000)));
  }

  /**
   * Looks up the restored transactions, and has this subtask's graphs report any that were lost.
   */
  void fileGaps(Predicate<String> isOwn, Consumer<String> setKey) throws Exception {
    for (byte[] stored : uncommitted.get()) {
      Transaction transaction = Transaction.decode(stored);
      transaction.graphs().keySet().removeIf(isOwn.negate());
      Witness.Fate fate =
          transaction.graphs().isEmpty()
              ? Witness.Fate.COMMITTED
              : broker.fateOf(transaction.witness());
      if (fate == Witness.Fate.COMMITTED) {
        continue;
      }
      LOG.warn(
          "Lost output of {}: a transaction is {}. The rejects topic says what it held.",
          Words.count(transaction.graphs().size(), "graph", "graphs"),
          fate.name().toLowerCase(Locale.ROOT));
      for (Map.Entry<String, Transaction.Tally> graph : transaction.graphs().entrySet()) {
        Transaction.Tally lost = graph.getValue();
        setKey.accept(graph.getKey());
        StepQueue.fileGap(
            store, lost.asGap(options.topics(), graph.getKey(), fate), lost.hasTree());
        subtask.metrics().outputLost(lost.versions());
      }
    }
  }

  @Override
  public void processElement(Envelope input, Context context, Collector<Envelope> collector)
      throws Exception {
    Consumer<Envelope> out = counting(collector);
    if (input.kind() == Envelope.Kind.REJECT) {
      out.accept(input);
      return;
    }
    Loaded graph = load(input.graph(), context.timerService());
    if (input.kind() == Envelope.Kind.BATCH) {
      subtask.metrics().tookIn(graph.driver.timeline.addBatch(input.body(), wall, out));
    } else {
      graph.driver.timeline.addCommand(input.body(), wall);
    }
    if (graph.driver.isBusy()) {
      // Its timer carries on. Working here too would hold up the next checkpoint's barrier.
      graph.driver.reportWaiting();
    } else {
      work(input.graph(), graph, context.timerService(), out);
    }
  }

  @Override
  public void onTimer(long time, OnTimerContext context, Collector<Envelope> collector)
      throws Exception {
    Loaded graph = load(context.getCurrentKey(), context.timerService());
    boolean byWatermark = context.timeDomain() == TimeDomain.EVENT_TIME;
    if (byWatermark && time == END_OF_INPUT) {
      if (closesLastWindow) {
        graph.driver.timeline.closeLastWindow();
      }
      graph.driver.finish(counting(collector));
      return;
    }
    if (!byWatermark && time == graph.timerAt) {
      graph.timerAt = Windows.NEVER;
    }
    graph.driver.timeline.runOn(wall);
    work(context.getCurrentKey(), graph, context.timerService(), counting(collector));
  }

  @Override
  public void close() throws Exception {
    // Flink also closes a function that it never opened.
    if (subtask != null) {
      subtask.workers().close();
      subtask.resident().close();
    }
    if (openTransactions != null) {
      openTransactions.close();
    }
  }

  private Loaded load(String id, TimerService timers) throws Exception {
    wall.advanceTo(timers.currentProcessingTime());
    Loaded graph = loaded.get(id);
    if (graph == null) {
      makeRoom();
      graph = new Loaded(new GraphDriver(id, new Timeline(id, store, subtask.settings()), subtask));
      loaded.put(id, graph);
      timers.registerEventTimeTimer(END_OF_INPUT);
    }
    graph.driver.timeline.follow(SourceClock.ofWatermark(timers.currentWatermark()));
    return graph;
  }

  /** A graph that is not busy is all in the state, its timers included. */
  private void makeRoom() {
    for (Iterator<Loaded> oldest = loaded.values().iterator();
        loaded.size() >= MOST_TIMELINES && oldest.hasNext(); ) {
      GraphDriver graph = oldest.next().driver;
      if (!graph.isBusy()) {
        oldest.remove();
        subtask.resident().forget(graph);
      }
    }
  }

  private void work(String id, Loaded graph, TimerService timers, Consumer<Envelope> out)
      throws Exception {
    long again = graph.driver.work(wall, out);
    boolean dormant = !graph.driver.isBusy() && graph.driver.timeline.steps().isDormant();
    if (graph.timerAt != Windows.NEVER && (dormant || again < graph.timerAt)) {
      timers.deleteProcessingTimeTimer(graph.timerAt);
    }
    if (dormant) {
      timers.deleteEventTimeTimer(END_OF_INPUT);
      loaded.remove(id);
      subtask.resident().forget(graph.driver);
    } else if (again < graph.timerAt) {
      graph.timerAt = again;
      timers.registerProcessingTimeTimer(again);
    }
    long watermark =
        graph.driver.isBusy()
            ? Windows.NEVER
            : graph.driver.timeline.followAt(timers.currentWatermark());
    if (watermark != Windows.NEVER) {
      timers.registerEventTimeTimer(watermark);
    }
  }

  private Consumer<Envelope> counting(Collector<Envelope> collector) {
    return record -> {
      subtask.metrics().emitted(record);
      subtask.ledger().emitted(record);
      collector.collect(record);
    };
  }

  private int slots() {
    return getRuntimeContext() instanceof StreamingRuntimeContext task
        ? task.getTaskManagerRuntimeInfo().getConfiguration().get(TaskManagerOptions.NUM_TASK_SLOTS)
        : 1;
  }
}
