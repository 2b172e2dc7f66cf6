package dev.cuttree.job.internal.run;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.job.internal.audit.OutputLedger;
import dev.cuttree.job.internal.settings.JobSettings;

/** What the graphs of one subtask share. */
public record Subtask(
    JobSettings settings,
    CutTreeBuilder builder,
    long heapBytes,
    Workers workers,
    ResidentGraphs resident,
    JobMetrics metrics,
    OutputLedger ledger) {}
