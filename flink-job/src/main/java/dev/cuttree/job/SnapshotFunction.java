package dev.cuttree.job;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.run.GraphDriver;
import dev.cuttree.job.internal.run.JobMetrics;
import dev.cuttree.job.internal.run.StepRunner;
import dev.cuttree.job.internal.run.Workers;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.GraphState;
import dev.cuttree.job.internal.timeline.Timeline;
import dev.cuttree.job.internal.timeline.WallTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.flink.api.common.functions.OpenContext;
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

/**
 * Turns each graph's batches into versions and alerts. It ties {@link GraphDriver}s to Flink's
 * state and timers, and to the life of a task.
 *
 * <p>A graph with work ahead always has a processing-time timer, which is also what wakes it after
 * a restore. Flink drops those at the end of input, so it has an event-time timer for that moment
 * too.
 */
final class SnapshotFunction extends KeyedProcessFunction<String, Envelope, Envelope>
    implements CheckpointedFunction {
  private static final long serialVersionUID = 1;
  private static final long END_OF_INPUT = Long.MAX_VALUE;

  private final JobOptions options;
  private final boolean closesLastWindow;

  private transient GraphState store;
  private transient JobSettings settings;
  private transient CutTreeBuilder builder;
  private transient Workers workers;
  private transient JobMetrics metrics;
  private transient WallTime wall;
  private transient Map<String, Loaded> loaded;

  /** A graph that is in memory. */
  private static final class Loaded {
    final GraphDriver driver;
    long timerAt = Windows.NEVER;

    Loaded(GraphDriver driver) {
      this.driver = driver;
    }
  }

  /** With {@code closesLastWindow}, the end of input closes the windows that are still open. */
  SnapshotFunction(JobOptions options, boolean closesLastWindow) {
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
  }

  @Override
  public void snapshotState(FunctionSnapshotContext context) {
    // Every change goes into the state as it happens.
  }

  @Override
  public void open(OpenContext context) {
    settings = options.settings();
    int threads = settings.build().threads() > 0 ? settings.build().threads() : coresPerSlot();
    store = new KeyedGraphState(getRuntimeContext());
    builder = new CutTreeBuilder().algorithm(settings.build().algorithm()).threads(threads);
    workers = new Workers(threads);
    metrics = new JobMetrics(getRuntimeContext().getMetricGroup(), options.graphMetrics());
    wall = new WallTime();
    loaded = new HashMap<>();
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
      metrics.tookIn(graph.driver.timeline.addBatch(input.body(), wall, out));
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
    if (context.timeDomain() == TimeDomain.EVENT_TIME) {
      if (closesLastWindow) {
        graph.driver.timeline.closeLastWindow();
      }
      graph.driver.finish(counting(collector));
      return;
    }
    if (time == graph.timerAt) {
      graph.timerAt = Windows.NEVER;
    }
    graph.driver.timeline.runOn(wall);
    work(context.getCurrentKey(), graph, context.timerService(), counting(collector));
  }

  @Override
  public void close() {
    // Flink also closes a function that it never opened.
    if (workers != null) {
      workers.close();
    }
  }

  private Loaded load(String id, TimerService timers) throws Exception {
    wall.advanceTo(timers.currentProcessingTime());
    Loaded graph = loaded.get(id);
    if (graph == null) {
      Timeline timeline = new Timeline(id, store, settings);
      StepRunner runner = new StepRunner(id, settings, builder);
      graph = new Loaded(new GraphDriver(id, timeline, runner, workers, metrics));
      loaded.put(id, graph);
      metrics.graphsInMemory(loaded.size());
      timers.registerEventTimeTimer(END_OF_INPUT);
    }
    return graph;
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
      metrics.graphsInMemory(loaded.size());
    } else if (again < graph.timerAt) {
      graph.timerAt = again;
      timers.registerProcessingTimeTimer(again);
    }
  }

  private Consumer<Envelope> counting(Collector<Envelope> collector) {
    return record -> {
      metrics.emitted(record);
      collector.collect(record);
    };
  }

  private int coresPerSlot() {
    int slots =
        getRuntimeContext() instanceof StreamingRuntimeContext task
            ? task.getTaskManagerRuntimeInfo()
                .getConfiguration()
                .get(TaskManagerOptions.NUM_TASK_SLOTS)
            : 1;
    return Math.max(1, Runtime.getRuntime().availableProcessors() / slots);
  }
}
