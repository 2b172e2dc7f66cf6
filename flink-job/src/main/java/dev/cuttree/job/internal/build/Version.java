package dev.cuttree.job.internal.build;

import dev.cuttree.engine.Distribution;

/**
 * The figures of one snapshot of the live graph.
 *
 * @param cores the sizes of the cores, by the exponent of their connectivity
 * @param enclaves how many there are, or 0 if their rule is off
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, never changed.
public record Version(
    int vertexCount,
    int edgeCount,
    int components,
    Distribution distribution,
    int[] cores,
    int enclaves) {}
