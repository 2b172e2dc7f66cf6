package dev.cuttree.job.internal.audit;

import dev.cuttree.job.internal.event.Envelope;
import java.util.HashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One subtask's transactions that are not yet committed. They go into each checkpoint, since that
 * is the moment from which the state counts their records as published.
 */
public final class OutputLedger {
  private final NavigableMap<Long, byte[]> byCheckpoint = new TreeMap<>();
  private @Nullable Transaction open;

  public void emitted(Envelope record) {
    if (open == null) {
      open = new Transaction(Witness.of(record, System.currentTimeMillis()), new HashMap<>());
    }
    Transaction.Tally tally = open.of(record.graph());
    tally.alerts += record.kind() == Envelope.Kind.ALERT ? 1 : 0;
    tally.rejects += record.kind() == Envelope.Kind.REJECT ? 1 : 0;
    tally.hasTree |= record.kind() == Envelope.Kind.TREE;
  }

  /** Notes the number of a version whose records have just been emitted. */
  public void published(String graph, long version) {
    Transaction.Tally tally = Objects.requireNonNull(open).of(graph);
    tally.firstVersion = tally.lastVersion == 0 ? version : tally.firstVersion;
    tally.lastVersion = version;
  }

  /** Ends the open transaction, and returns all that the checkpoint must hold. */
  public List<byte[]> checkpoint(long id) {
    if (open != null) {
      byCheckpoint.put(id, open.encode());
      open = null;
    }
    return List.copyOf(byCheckpoint.values());
  }

  /** The sink commits in the same task and at the same call, and fails the task if it cannot. */
  public void completed(long checkpoint) {
    byCheckpoint.headMap(checkpoint, true).clear();
  }
}
