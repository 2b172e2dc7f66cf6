package dev.cuttree.engine.internal.batch;

/**
 * A tree over some of the caller's vertices, numbered from 0 in their order. Nobody changes it.
 *
 * @param vertices the caller's number of each, ascending
 * @param parent -1 for the root
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record PackedTree(int[] vertices, int[] parent, long[] weight, int root) {}
