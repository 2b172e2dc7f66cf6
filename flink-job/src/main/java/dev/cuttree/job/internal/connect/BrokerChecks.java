package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.audit.Witness;
import dev.cuttree.job.internal.timeline.HiddenInput;
import java.io.Serializable;

/** What the keyed function asks of the broker, beside the records that flow through it. */
public interface BrokerChecks extends Serializable {
  /** Looks up what became of a transaction from before a restore. */
  Witness.Fate fateOf(Witness witness) throws Exception;

  /** Keeps reporting where the edges topic's partitions end, until the result is closed. */
  AutoCloseable watch(HiddenInput edges, long everyMillis);
}
