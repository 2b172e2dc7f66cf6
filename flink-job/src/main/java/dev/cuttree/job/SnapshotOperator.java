package dev.cuttree.job;

import dev.cuttree.job.internal.event.Envelope;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.api.common.TaskInfo;
import org.apache.flink.runtime.state.KeyGroupRangeAssignment;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;

/**
 * Runs the {@link SnapshotFunction}, and does at a restore what needs the keys of all graphs, which
 * Flink does not show a function. It files the reports of lost output, and wakes every graph once,
 * since options such as {@code --idle} may have changed.
 */
final class SnapshotOperator extends KeyedProcessOperator<String, Envelope, Envelope> {
  private static final long serialVersionUID = 1;

  SnapshotOperator(SnapshotFunction function) {
    super(function);
  }

  @Override
  public void open() throws Exception {
    super.open();
    ((SnapshotFunction) userFunction).fileGaps(this::isOwn, this::setCurrentKey);
    Set<String> graphs;
    try (Stream<String> keys =
        this.<String>getKeyedStateBackend()
            .getKeys(KeyedGraphState.SMALL_ENTRIES, VoidNamespace.INSTANCE)) {
      graphs = keys.collect(Collectors.toSet());
    }
    InternalTimerService<VoidNamespace> timers =
        getInternalTimerService("user-timers", VoidNamespaceSerializer.INSTANCE, this);
    long now = timers.currentProcessingTime();
    for (String graph : graphs) {
      setCurrentKey(graph);
      timers.registerProcessingTimeTimer(VoidNamespace.INSTANCE, now);
    }
  }

  private boolean isOwn(String graph) {
    TaskInfo task = getRuntimeContext().getTaskInfo();
    return KeyGroupRangeAssignment.assignKeyToParallelOperator(
            graph, task.getMaxNumberOfParallelSubtasks(), task.getNumberOfParallelSubtasks())
        == task.getIndexOfThisSubtask();
  }
}
