package dev.cuttree.engine.internal.sink;

/**
 * The smallest side of a minimum cut between a source and the root of its time.
 *
 * @param source the vertex that the flow started from
 * @param value the capacity of the cut
 * @param vertices the side, ascending
 * @param arcs how many those have
 * @param holdsRoot whether it is the root's side, so that the source is the root from then on
 * @param work what it took to find
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Side(int source, long value, int[] vertices, int arcs, boolean holdsRoot, long work) {}
