package dev.cuttree.job.internal.audit;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.kafka.Topics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one subtask emitted between two checkpoints, by graph. */
public record Transaction(Witness witness, Map<String, Tally> graphs) {
  /** One graph's part. Without versions, both numbers are 0. */
  public static final class Tally {
    long firstVersion;
    long lastVersion;
    long alerts;
    long rejects;
    boolean hasTree;

    public long versions() {
      return lastVersion == 0 ? 0 : lastVersion - firstVersion + 1;
    }

    /** Whether readers of the trees topic now lack a tree. */
    public boolean hasTree() {
      return hasTree;
    }

    /** The record that reports its loss. */
    public Envelope asGap(Topics topics, String graph, Witness.Fate fate) {
      List<String> lost = new ArrayList<>();
      if (versions() > 0) {
        lost.add(
            versions() == 1
                ? "version " + lastVersion
                : "versions " + firstVersion + " to " + lastVersion);
      }
      lost.add(
          Words.count(alerts, "alert", "alerts")
              + " and "
              + Words.count(rejects, "reject", "rejects"));
      String cause =
          fate == Witness.Fate.ABORTED
              ? "lost output: Kafka aborted the transaction, as after an outage past transaction.timeout.ms, with "
              : "lost output: the topics no longer show whether Kafka committed the transaction with ";
      String reason =
          cause
              + String.join(", ", lost)
              + (hasTree ? "; the graph is intact, and its newest tree follows whole" : "");
      String payload =
          "{\"firstVersion\":%s,\"lastVersion\":%s,\"alerts\":%s,\"rejects\":%s}"
              .formatted(firstVersion, lastVersion, alerts, rejects);
      return new Rejects(topics.distributions(), graph).of(new Origin(0, 0), null, reason, payload);
    }
  }

  public static Transaction decode(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    Witness witness =
        new Witness(Envelope.Kind.valueOf(in.string()), in.string(), in.unsigned(), in.signed());
    Transaction transaction = new Transaction(witness, new HashMap<>());
    while (in.hasMore()) {
      Tally tally = transaction.of(in.string());
      tally.firstVersion = in.unsigned();
      tally.lastVersion = in.unsigned();
      tally.alerts = in.unsigned();
      tally.rejects = in.unsigned();
      tally.hasTree = in.get() != 0;
    }
    return transaction;
  }

  byte[] encode() {
    ByteWriter out = new ByteWriter().string(witness.kind().name()).string(witness.graph());
    out.unsigned(witness.digest()).signed(witness.since());
    graphs.forEach(
        (graph, it) ->
            out.string(graph)
                .unsigned(it.firstVersion)
                .unsigned(it.lastVersion)
                .unsigned(it.alerts)
                .unsigned(it.rejects)
                .put(it.hasTree ? 1 : 0));
    return out.toArray();
  }

  public Tally of(String graph) {
    return graphs.computeIfAbsent(graph, unused -> new Tally());
  }
}
