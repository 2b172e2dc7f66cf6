package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.audit.Witness;
import dev.cuttree.job.internal.timeline.HiddenInput;

/** Answers as a test tells it to. */
public final class FakeBroker implements BrokerChecks {
  private static final long serialVersionUID = 1;

  public Witness.Fate fate = Witness.Fate.COMMITTED;
  public transient HiddenInput edges;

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
