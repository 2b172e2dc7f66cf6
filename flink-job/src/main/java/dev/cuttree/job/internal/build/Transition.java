package dev.cuttree.job.internal.build;

import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.engine.internal.findings.Enclave;
import java.util.List;

/**
 * The step from one version to the next. Vertices have the live graph's numbers.
 *
 * @param newEnclaves the most striking first
 */
public record Transition(
    Version previous,
    Version next,
    TreeUpdate update,
    List<Enclave> newEnclaves,
    long buildMillis) {}
