package dev.cuttree.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.job.internal.connect.FakeBroker;
import dev.cuttree.job.internal.decode.RecordDecoder;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.merge.BatchFolder;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeChunk;
import dev.cuttree.kafka.TreeVersion;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.Gauge;
import org.apache.flink.metrics.Metric;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.clusterframework.types.ResourceID;
import org.apache.flink.runtime.executiongraph.ExecutionAttemptID;
import org.apache.flink.runtime.metrics.groups.TaskManagerMetricGroup;
import org.apache.flink.runtime.metrics.util.TestingMetricRegistry;
import org.apache.flink.runtime.operators.testutils.MockEnvironment;
import org.apache.flink.runtime.state.KeyGroupsStateHandle;
import org.apache.flink.runtime.state.KeyedStateHandle;
import org.apache.flink.runtime.state.StateBackend;
import org.apache.flink.runtime.state.hashmap.HashMapStateBackend;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;

/**
 * The decoder and the snapshot function in Flink's operator harness. Output must fit its schema.
 */
public final class Rig implements AutoCloseable {
  /** The Kafka timestamp of every record, unless a test says otherwise: early in 2027. */
  public static final long TIMESTAMP = 1_800_000_000_000L;

  private final StateBackend backend;
  private final List<Envelope> output = new ArrayList<>();
  final FakeBroker broker = new FakeBroker();
  private final Map<String, Metric> metrics = new HashMap<>();
  private JobOptions options;
  private KeyedOneInputStreamOperatorTestHarness<String, Envelope, Envelope> harness;
  private MockEnvironment environment;
  private long heapBytes = Long.MAX_VALUE;
  private int partition;
  private long offset;
  private long checkpoint;

  /** Whatever goes by the wall clock is off unless the options set it. */
  Rig(String options) throws Exception {
    this(options, new HashMapStateBackend());
  }

  Rig(String options, StateBackend backend) throws Exception {
    this.backend = backend;
    this.options = parse(options);
    start(null, 0);
  }

  /** Sends a record in which single quotes stand for double ones. */
  Rig send(String json) throws Exception {
    return send(json, TIMESTAMP);
  }

  Rig send(String json, long timestamp) throws Exception {
    List<Envelope> decoded = new ArrayList<>();
    byte[] value = json.replace('\'', '"').getBytes(UTF_8);
    new RecordDecoder(options.settings())
        .decode(null, value, new Origin(partition, offset++), timestamp, decoded::add);
    for (Envelope envelope : decoded) {
      harness.processElement(envelope, 0);
    }
    return this;
  }

  /** Sends a record as from another partition. */
  Rig sendOn(int partition, String json) throws Exception {
    this.partition = partition;
    return send(json);
  }

  /** Sends what the merger of source topics has handed over. */
  Rig send(List<BatchFolder.Output> outputs) throws Exception {
    for (BatchFolder.Output output : outputs) {
      if (output instanceof BatchFolder.Item item) {
        harness.processElement(item.envelope(), 0);
      } else if (output instanceof BatchFolder.Tick tick) {
        harness.processWatermark(tick.clock().watermark());
      }
    }
    return this;
  }

  /** Completes a checkpoint, and so commits the output. */
  Rig commit() throws Exception {
    settle();
    snapshot();
    harness.notifyOfCompletedCheckpoint(checkpoint);
    return this;
  }

  long metric(String name) {
    Metric metric = metrics.get(name);
    return metric instanceof Counter counter
        ? counter.getCount()
        : (Long) ((Gauge<?>) metric).getValue();
  }

  long now() {
    return harness.getProcessingTime();
  }

  /** Sends edges, spelled as in JSON, at a time. */
  Rig at(long time, String edges) throws Exception {
    return send("{'time':" + time + ",'edges':[" + edges + "]}");
  }

  Rig heartbeat(long time) throws Exception {
    return at(time, "");
  }

  Rig watch(String id, long below, String... vertices) throws Exception {
    String names = "'" + String.join("','", vertices) + "'";
    return send("{'watch':{'id':'%s','vertices':[%s],'below':%d}}".formatted(id, names, below));
  }

  /** Lets wall time pass, and then a little more for steps that have put off their work. */
  void pass(long millis) throws Exception {
    harness.setProcessingTime(harness.getProcessingTime() + millis);
    for (int i = 0; i < 20; i++) {
      harness.setProcessingTime(harness.getProcessingTime() + 1);
    }
  }

  /** Ends the input as Flink does, without firing processing-time timers. */
  void endInput() throws Exception {
    harness.processWatermark(Long.MAX_VALUE);
  }

  /** Takes a checkpoint, whatever is under way, and carries on from it in a new task. */
  Rig restart() throws Exception {
    return restartAfter(0);
  }

  Rig restartWith(String newOptions) throws Exception {
    options = parse(newOptions);
    return restart();
  }

  Rig restartWithHeap(long bytes) throws Exception {
    heapBytes = bytes;
    return restart();
  }

  Rig restartAfter(long downtimeMillis) throws Exception {
    OperatorSubtaskState state = snapshot();
    long now = harness.getProcessingTime();
    collect();
    harness.close();
    start(state, now + downtimeMillis);
    return this;
  }

  long stateBytes() throws Exception {
    settle();
    return commit().snapshot().getStateSize();
  }

  /** A checkpoint's bytes, as text in which the names of its states can be found. */
  String checkpointText() throws Exception {
    OperatorSubtaskState state = snapshot();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (KeyedStateHandle keyed : state.getManagedKeyedState()) {
      ((KeyGroupsStateHandle) keyed).openInputStream().transferTo(bytes);
    }
    state.getManagedOperatorState().iterator().next().openInputStream().transferTo(bytes);
    return bytes.toString(UTF_8);
  }

  /** What the state holds of the graph that was touched last. */
  Iterable<StateKey> storedKeys() throws Exception {
    settle();
    var operator = (KeyedProcessOperator<?, ?, ?>) harness.getOperator();
    return new KeyedGraphState(operator.getRuntimeContext()).keys();
  }

  int timers() {
    return harness.numProcessingTimeTimers() + harness.numEventTimeTimers();
  }

  /** Forgets the output so far, unchecked, and says how many snapshots it had. */
  long discardOutput() throws Exception {
    settle();
    long snapshots =
        harness.extractOutputValues().stream()
            .filter(record -> record.kind() == Envelope.Kind.DISTRIBUTION)
            .count();
    harness.getOutput().clear();
    return snapshots;
  }

  List<Snapshot> snapshots() throws Exception {
    return parsed(Envelope.Kind.DISTRIBUTION, Snapshot::parse);
  }

  List<Alert> alerts() throws Exception {
    return parsed(Envelope.Kind.ALERT, Alert::parse);
  }

  List<Reject> rejects() throws Exception {
    return parsed(Envelope.Kind.REJECT, Reject::parse);
  }

  List<TreeChunk> chunks() throws Exception {
    return parsed(Envelope.Kind.TREE, TreeChunk::parse);
  }

  /** The versions as a consumer assembles them, none of which it may skip. */
  List<TreeVersion> trees() throws Exception {
    List<String> skipped = new ArrayList<>();
    TreeAssembler assembler = new TreeAssembler(skipped::add);
    List<TreeVersion> trees = chunks().stream().flatMap(c -> assembler.accept(c).stream()).toList();
    assertThat(skipped).isEmpty();
    return trees;
  }

  /** One graph's output as it was written. */
  List<String> lines(String graph) throws Exception {
    settle();
    collect();
    return output.stream()
        .filter(record -> record.graph().equals(graph))
        .map(record -> new String(record.body(), UTF_8))
        .toList();
  }

  @Override
  public void close() throws Exception {
    harness.close();
    environment.close();
  }

  private <T> List<T> parsed(Envelope.Kind kind, Function<byte[], T> parser) throws Exception {
    settle();
    collect();
    return output.stream().filter(r -> r.kind() == kind).map(r -> parser.apply(r.body())).toList();
  }

  /** With idleness off, a timer stands for work that is under way. */
  private void settle() throws Exception {
    while (options.settings().time().idle() == 0
        && options.settings().time().fullTreeAge() == 0
        && harness.numProcessingTimeTimers() > 0) {
      harness.setProcessingTime(harness.getProcessingTime() + 1000);
      Thread.sleep(1);
    }
  }

  private void collect() {
    List<Envelope> records = harness.extractOutputValues();
    records.forEach(Schemas::check);
    output.addAll(records);
    harness.getOutput().clear();
  }

  private OperatorSubtaskState snapshot() throws Exception {
    return harness.snapshot(++checkpoint, 0);
  }

  private void start(OperatorSubtaskState state, long now) throws Exception {
    if (environment != null) {
      environment.close();
    }
    environment =
        MockEnvironment.builder()
            .setManagedMemorySize(3 << 20)
            .setMetricGroup(
                TaskManagerMetricGroup.createTaskManagerMetricGroup(
                        TestingMetricRegistry.builder()
                            .setRegisterConsumer((metric, name, group) -> metrics.put(name, metric))
                            .build(),
                        "localhost",
                        ResourceID.generate())
                    .addJob(new JobID(), "job")
                    .addTask(ExecutionAttemptID.randomId(), "task"))
            .build();
    harness =
        new KeyedOneInputStreamOperatorTestHarness<>(
            new SnapshotOperator(new SnapshotFunction(options, false, broker, heapBytes)),
            Envelope::graph,
            Types.STRING,
            environment);
    harness.setStateBackend(backend);
    harness.setup(new Serializers.OfEnvelope());
    harness.setProcessingTime(now);
    if (state != null) {
      harness.initializeState(state);
    }
    harness.open();
  }

  public static JobSettings settings(String options) {
    return parse(options).settings();
  }

  private static JobOptions parse(String options) {
    return JobOptions.parse(
        (options
                + (options.contains("--idle") ? "" : " --idle off")
                + (options.contains("--full-tree-age") ? "" : " --full-tree-age off"))
            .split(" "));
  }
}
