package dev.cuttree.job;

import dev.cuttree.job.internal.audit.Witness;
import dev.cuttree.job.internal.connect.BrokerChecks;
import dev.cuttree.job.internal.timeline.HiddenInput;

/** Answers as a test tells it to. */
final class FakeBroker implements BrokerChecks {
  private static final long serialVersionUID = 1;

  Witness.Fate fate = Witness.Fate.COMMITTED;
  transient HiddenInput edges;

  @Override
  public Witness.Fate fateOf(Witness witness) {
    return fate;
  }

  @Override
  public AutoCloseable watch(HiddenInput hidden, long everyMillis) {
    edges = hidden;
    return () -> {};
  }
}
