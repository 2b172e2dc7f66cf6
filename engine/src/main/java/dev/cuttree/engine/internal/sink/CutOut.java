package dev.cuttree.engine.internal.sink;

/**
 * The plan of a side's piece.
 *
 * @param vertices the side
 * @param numbers for each of those, the vertex of the new piece that it is or lies in
 * @param label the new piece's labels
 * @param firstReal its root, which follows the outside and the other contracted vertices
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record CutOut(int[] vertices, int[] numbers, int[] label, int firstReal) {}
