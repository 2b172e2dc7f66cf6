package dev.cuttree.engine.internal.sink;

/**
 * The smallest side of a minimum cut between a source and its piece's root.
 *
 * @param source the vertex that the flow started from
 * @param value the capacity of the cut
 * @param vertices the source's side, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Side(int source, long value, int[] vertices) {}
